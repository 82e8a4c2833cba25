import { type Options, stringify } from 'csv-stringify/sync';
import type { Field } from '../../village/entities/fields.ts';
import { type HouseRecord, isDeadIn, type PersonRecord, type VillageStream } from '../../village/records.ts';
import { EXTRA_FIELDS, extraText } from '../extra-fields.ts';
import {
  EXPORT_HEADERS,
  type ExportHeader,
  escapeFormula,
  homeText,
  marriageText,
  yearText,
} from './export-layout.ts';

type Cells = Partial<Record<ExportHeader, string | number>>;

/** Semicolons are quoted too, for spreadsheets that split at them. */
const DIALECT: Options = { record_delimiter: 'windows', quoted_match: /[;\n]/ };

function personCells(person: PersonRecord, marriages: string | undefined): Cells {
  const { birthYear, deathYear } = person;
  return {
    'Person ID': person.id,
    Forenames: person.name,
    Surname: person.family,
    Sex: person.sex,
    'Birth year': birthYear === undefined ? '' : yearText(birthYear),
    'Death year': deathYear === undefined ? '' : yearText(deathYear),
    Dead: isDeadIn(person) ? 'yes' : '',
    Private: person.private ? 'yes' : '',
    'Parent IDs': person.parents?.join('; '),
    Marriages: marriages,
    Homes: person.homes?.map(homeText).join('; '),
  };
}

/** A row for each person, then one for each house that is nobody's home and each street with no houses. */
function* rowsOf(village: VillageStream, headers: ExportHeader[], extras: Field[]): Generator<string[]> {
  const streets = new Map(Array.from(village.streets, ({ id, name }) => [id, name]));
  const houses = new Map(Array.from(village.houses, (house) => [house.id, house]));
  const marriages = new Map<number, string>();
  let number = 0;
  for (const marriage of village.marriages) {
    const [one, other] = marriage.spouses;
    number++;
    for (const id of marriage.spouses) {
      const text = marriageText(number, id === one ? other : one, marriage);
      marriages.set(id, marriages.has(id) ? `${marriages.get(id)}; ${text}` : text);
    }
  }

  const unwritten = { houses: new Set(houses.values()), streets: new Set(streets.keys()), village: true };
  const row = (person: Cells, house?: HouseRecord, street = house?.street) => {
    if (house) unwritten.houses.delete(house);
    if (street) unwritten.streets.delete(street);
    unwritten.village = false;
    const place: Cells = {
      'House ID': house?.id,
      'House number': house?.number,
      'House name': house?.name,
      'Street ID': street,
      Street: street && streets.get(street),
      Village: village.name,
      'Present year': village.presentYear === undefined ? '' : yearText(village.presentYear),
    };
    return headers.map((header) => escapeFormula(String(person[header] ?? place[header] ?? '').trim()));
  };

  for (const person of village.people) {
    const cells = row(personCells(person, marriages.get(person.id)), houses.get(person.residence ?? 0));
    yield [...cells, ...extras.map((field) => escapeFormula(extraText(person, field)))];
  }
  const blanks = extras.map(() => '');
  for (const house of unwritten.houses) yield [...row({}, house), ...blanks];
  for (const street of unwritten.streets) yield [...row({}, undefined, street), ...blanks];
  if (unwritten.village) yield [...row({}), ...blanks];
}

/** The columns that the village has a use for. */
function columnsOf({ people, presentYear }: VillageStream) {
  const unused = new Set(EXTRA_FIELDS);
  let hasHomes = false;
  for (const person of people) {
    hasHomes ||= person.homes !== undefined;
    for (const field of unused) if (extraText(person, field)) unused.delete(field);
  }
  const headers: ExportHeader[] = [...EXPORT_HEADERS];
  if (presentYear !== undefined) headers.push('Present year');
  if (hasHomes) headers.push('Homes');
  return { headers, extras: EXTRA_FIELDS.filter((field) => !unused.has(field)) };
}

export function* writeCsv(village: VillageStream): Generator<string> {
  const { headers, extras } = columnsOf(village);
  // Without a byte order mark, Excel reads UTF-8 as the local code page.
  yield stringify([[...headers, ...extras.map(({ name }) => name)]], { ...DIALECT, bom: true });
  for (const row of rowsOf(village, headers, extras)) yield stringify([row], DIALECT);
}
