import { z } from 'zod';
import { ENDINGS, SEXES } from '../../db/tables.ts';
import { InputError } from '../village/input-error.ts';
import { isPrintable, LONGEST_NAME } from '../village/names.ts';
import type { VillageRecords, VillageStream } from '../village/records.ts';
import { checkRecords } from './check-records.ts';

// Pentref's own format: JSON, described in docs/village-file.md.

const FORMAT = 'pentref-village';
const VERSION = 1;
const FAULTS_SHOWN = 20;

/** Well inside GraphQL's Int, so that there are ids left for those who come later. */
const id = z.int().min(1).max(2_000_000_000);
const year = z.int().min(-9999).max(9999);
const text = z.string().max(LONGEST_NAME).refine(isPrintable, 'may not hold control characters');
const name = text.refine((value) => value.trim() !== '', 'may not be blank');

/** A field that is null is one left out. */
const optional = <Type extends z.ZodType>(type: Type) =>
  type
    .nullable()
    .transform((value) => value ?? undefined)
    .optional();

// Strict, because a misspelt field that was passed over would be data lost in silence.
const villageFile = z.strictObject({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  name: name.default('Pentref'),
  streets: z.array(z.strictObject({ id, name })).default([]),
  houses: z
    .array(z.strictObject({ id, street: id, number: optional(z.int32().min(0)), name: optional(name) }))
    .default([]),
  people: z
    .array(
      z.strictObject({
        id,
        name,
        family: optional(text),
        sex: optional(z.enum(SEXES)),
        birthYear: optional(year),
        deathYear: optional(year),
        dead: optional(z.boolean()),
        private: optional(z.boolean()),
        residence: optional(id),
        parents: optional(z.array(id)),
      }),
    )
    .default([]),
  marriages: z
    .array(
      z.strictObject({
        spouses: z.tuple([id, id]),
        year: optional(year),
        endedBy: optional(z.enum(ENDINGS)),
        endYear: optional(year),
      }),
    )
    .default([]),
});

const SINGULAR: Record<string, string> = {
  streets: 'street',
  houses: 'house',
  people: 'person',
  marriages: 'marriage',
};

const property = (value: unknown, key: PropertyKey | undefined): unknown =>
  typeof value === 'object' && value !== null && key !== undefined ? Reflect.get(value, key) : undefined;

/** Names the record as its author knows it: "person 17 (Nia)", not "people[16]". */
function describe(json: unknown, { path, message }: z.core.$ZodIssue): string {
  const [list, index, ...field] = path;
  const cause =
    path.length > 0 && path.reduce(property, json) === undefined
      ? 'is missing'
      : message.replace(/\p{Cc}/gu, ' ');
  if (typeof index !== 'number') return path.length > 0 ? `${path.join('.')}: ${cause}` : cause;

  const record = property(property(json, list), index);
  const [recordId, recordName] = [property(record, 'id'), property(record, 'name')];
  const what = SINGULAR[String(list)];
  const who = typeof recordId === 'number' ? `${what} ${recordId}` : `${what} at position ${index + 1}`;
  const named = name.safeParse(recordName).success ? `${who} (${recordName})` : who;
  return [named, field.join('.'), cause].filter(Boolean).join(': ');
}

function refuse(faults: string[]): never {
  const more = faults.length > FAULTS_SHOWN ? [`and ${faults.length - FAULTS_SHOWN} more`] : [];
  throw new InputError(
    ['The village file has faults:', ...faults.slice(0, FAULTS_SHOWN), ...more].join('\n  '),
  );
}

function parseJson(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch (error) {
    const cause = (error instanceof Error ? error.message : String(error)).replace(/\p{Cc}+/gu, ' ');
    // Older versions of Node give only a position, which no editor shows.
    const located = cause.replace(
      /at position (\d+).*/,
      (_, at) => `on line ${source.slice(0, at).split('\n').length}`,
    );
    throw new InputError(`The file is not valid JSON: ${located}`);
  }
}

export function readVillageFile(source: string): VillageRecords {
  const json = parseJson(source);
  if (property(json, 'format') !== FORMAT) {
    throw new InputError(`The file is not a village file: it does not have "format": "${FORMAT}".`);
  }
  const version = property(json, 'version');
  if (typeof version === 'number' && version > VERSION) {
    throw new InputError(
      `The village file is of version ${version}, and this Pentref reads version ${VERSION}. Upgrade Pentref.`,
    );
  }

  const { data, error } = villageFile.safeParse(json);
  if (error) refuse(error.issues.map((issue) => describe(json, issue)));
  const { format: _format, version: _version, ...records } = data;
  const faults = checkRecords(records);
  return faults.length > 0 ? refuse(faults) : records;
}

/** In pieces, with a record to a line, so that a file diffs well and need not be held whole. */
export function* writeVillageFile(village: VillageStream): Generator<string> {
  yield `{\n  "format": "${FORMAT}",\n  "version": ${VERSION},\n  "name": ${JSON.stringify(village.name)}`;
  for (const list of ['streets', 'houses', 'people', 'marriages'] as const) {
    yield `,\n  "${list}": [`;
    let separator = '';
    for (const record of village[list]) {
      yield `${separator}\n    ${JSON.stringify(record)}`;
      separator = ',';
    }
    yield separator ? '\n  ]' : ']';
  }
  yield '\n}\n';
}
