import { z } from 'zod';
import { ENDINGS } from '../../db/tables/families.ts';
import { isDate, withYears } from '../village/dates.ts';
import type { Field, Kind } from '../village/entities/fields.ts';
import { type AnyEntity, ENTITIES } from '../village/entities/registry.ts';
import type { Translations } from '../village/language.ts';
import { arePrintableLines, isPrintable, LONGEST_LINES, LONGEST_NAME } from '../village/names.ts';
import {
  isCoreList,
  LIST_NAMES,
  type PersonRecord,
  type VillageRecords,
  type VillageStream,
} from '../village/records.ts';
import { checkRecords } from './check-records.ts';
import { impliedPresent, isTooOldToday } from './implied-present.ts';
import { FileError } from './import-errors.ts';
import { causeOf, NOT_A_DATE, NOT_BLANK, PRINTABLE } from './schema-faults.ts';

// Pentref's own format: JSON, described in docs/village-file.md.

const FORMAT = 'pentref-village';
const VERSION = 2;
const FAULTS_SHOWN = 20;

/** Well inside GraphQL's Int, so that there are ids left for new records. */
const id = z.int().min(1).max(2_000_000_000);
const year = z.int().min(-9999).max(9999);
const text = z.string().max(LONGEST_NAME).refine(isPrintable, PRINTABLE);
const name = text.refine((value) => value.trim() !== '', NOT_BLANK);

const VALUES: Record<Kind, (field: Field) => z.ZodType> = {
  text: () => name,
  lines: () => z.string().min(1).max(LONGEST_LINES).refine(arePrintableLines, PRINTABLE),
  date: () => z.string().refine(isDate, NOT_A_DATE),
  integer: () => z.int32(),
  year: () => year,
  flag: () => z.boolean(),
  choice: ({ choices }) => z.enum(Object.keys(choices?.values ?? {})),
  reference: () => id,
};

/** What a record has besides its id and its plain fields. */
const CUSTOM: Partial<Record<string, z.ZodRawShape>> = {
  House: { number: z.int32().min(0).nullish(), name: name.nullish() },
  Person: {
    name,
    family: text.nullish(),
    deathYear: year.nullish(),
    dead: z.boolean().nullish(),
    private: z.boolean().nullish(),
    residence: id.nullish(),
    homes: z.array(z.strictObject({ house: id, fromYear: year.nullish(), toYear: year.nullish() })).nullish(),
    parents: z.array(id).nullish(),
  },
};

function recordOf({ type, fields }: AnyEntity) {
  const plain = fields.map((field) => {
    const value = VALUES[field.kind](field);
    return [field.name, field.isRequired ? value : value.nullish()];
  });
  return z.strictObject({ id, ...CUSTOM[type], ...Object.fromEntries(plain) });
}

const marriage = z.strictObject({
  spouses: z.tuple([id, id]),
  year: year.nullish(),
  endedBy: z.enum(ENDINGS).nullish(),
  endYear: year.nullish(),
});

// All are strict, so that a misspelt field is an error and its data is not silently lost.
const RECORDS = new Map<string, z.ZodType>([
  ...ENTITIES.map((entity) => [entity.listName, recordOf(entity)] as const),
  ['marriages', marriage],
]);

/** Zod copies what it parses, so the records in these lists are checked apart, one at a time. */
const list = z.array(z.unknown());

const villageFile = z.strictObject({
  format: z.literal(FORMAT),
  // Each version has only added to the one before.
  version: z.int().min(1),
  name: name.default('Pentref'),
  presentYear: year.nullish(),
  ...Object.fromEntries(LIST_NAMES.map((key) => [key, isCoreList(key) ? list.default([]) : list.optional()])),
});

const property = (value: unknown, key: PropertyKey | undefined): unknown =>
  typeof value === 'object' && value !== null && key !== undefined ? Reflect.get(value, key) : undefined;

/** Names the record as its author knows it: "person 17 (Nia)", not "people[16]". */
function describe(json: unknown, issue: z.core.$ZodIssue): Translations {
  const { path } = issue;
  const [list, index, ...field] = path;
  const cause = causeOf(issue, path.length > 0 && path.reduce(property, json) === undefined);
  const at = (...places: string[]) => places.map((place) => place && `${place}: `).join('');
  if (typeof index !== 'number')
    return { en: at(path.join('.')) + cause.en, cy: at(path.join('.')) + cause.cy };

  const record = property(property(json, list), index);
  const [recordId, recordName] = [property(record, 'id'), property(record, 'name')];
  const noun = ENTITIES.find(({ listName }) => listName === list)?.noun ?? { en: 'marriage', cy: 'priodas' };
  const named = name.safeParse(recordName).success ? ` (${recordName})` : '';
  const who = (position: string) =>
    `${typeof recordId === 'number' ? recordId : `${position} ${index + 1}`}${named}`;
  return {
    en: at(`${noun.en} ${who('at position')}`, field.join('.')) + cause.en,
    cy: at(`${noun.cy} ${who('yn safle')}`, field.join('.')) + cause.cy,
  };
}

/** Throws if there are any faults. Only those that are shown are kept, as each record may have one. */
function refuseAny<Fault>(faults: Iterable<Fault>, explain: (fault: Fault) => Translations): void {
  const shown: Translations[] = [];
  let count = 0;
  for (const fault of faults) if (++count <= FAULTS_SHOWN) shown.push(explain(fault));
  if (count > 0) throw new FileError('faults', shown, count - FAULTS_SHOWN);
}

function* issuesIn(json: unknown): Generator<z.core.$ZodIssue> {
  yield* villageFile.safeParse(json).error?.issues ?? [];
  for (const [key, schema] of RECORDS) {
    const records = property(json, key);
    if (!Array.isArray(records)) continue;
    const compiled = z.compile(schema);
    for (const [i, record] of records.entries())
      for (const issue of compiled.safeParse(record).error?.issues ?? [])
        yield { ...issue, path: [key, i, ...issue.path] };
  }
}

/** Null means the same as leaving the field out. */
function clearNulls(value: unknown): void {
  if (Array.isArray(value)) for (const item of value) clearNulls(item);
  else if (typeof value === 'object' && value !== null)
    for (const key in value) {
      const field: unknown = Reflect.get(value, key);
      if (field === null) Reflect.set(value, key, undefined);
      else clearNulls(field);
    }
}

/** Checks a parsed village file. Its records are changed in place and returned, to keep only one copy. */
export function readVillageFile(json: unknown): VillageRecords {
  if (property(json, 'format') !== FORMAT) throw new FileError('notVillageFile', FORMAT);
  const version = property(json, 'version');
  if (typeof version === 'number' && version > VERSION) throw new FileError('newerVersion', version, VERSION);

  refuseAny(issuesIn(json), (issue) => describe(json, issue));
  clearNulls(json);
  const { format: _format, version: _version, ...rest } = villageFile.parse(json);
  const records = rest as VillageRecords;
  // Version 1 could not say what its present was.
  const implied = version === 1 && impliedPresent(records.people);
  if (implied) records.presentYear ??= implied;
  refuseAny(checkRecords(records), (fault) => fault);
  for (const [i, person] of records.people.entries()) records.people[i] = withYears(person);
  return records;
}

const VERSION_1_FIELDS = new Set([
  ...['id', 'name', 'street', 'number', 'spouses', 'year', 'endedBy', 'endYear'],
  ...['family', 'sex', 'birthYear', 'deathYear', 'dead', 'private', 'residence', 'parents'],
]);

/**
 * Yields one record to a line, so that a file diffs well and is never all in memory. Its version is the lowest
 * that holds the village, so that older programs can read it. That is known only at the end.
 */
export function* writeVillageFile(village: VillageStream): Generator<string> {
  let fitsVersion1 = village.presentYear === undefined;
  yield `{\n  "format": "${FORMAT}",\n  "name": ${JSON.stringify(village.name)}`;
  if (village.presentYear !== undefined) yield `,\n  "presentYear": ${village.presentYear}`;
  for (const list of LIST_NAMES.filter((list) => village[list])) {
    yield `,\n  "${list}": [`;
    let separator = '';
    for (const record of village[list] ?? []) {
      yield `${separator}\n    ${JSON.stringify(record)}`;
      separator = ',';
      fitsVersion1 &&= isCoreList(list) && Object.keys(record).every((key) => VERSION_1_FIELDS.has(key));
      if ('birthYear' in record && isTooOldToday(record as PersonRecord)) fitsVersion1 = false;
    }
    yield separator ? '\n  ]' : ']';
  }
  yield `,\n  "version": ${fitsVersion1 ? 1 : VERSION}\n}\n`;
}
