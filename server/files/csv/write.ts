import { type Options, stringify } from 'csv-stringify/sync';
import type { Field } from '../../village/entities/fields.ts';
import type { HouseRecord, PersonRecord, VillageStream } from '../../village/records.ts';
import { EXTRA_FIELDS, extraText } from '../extra-fields.ts';
import { EXPORT_HEADERS, type ExportHeader, escapeFormula, marriageText, yearText } from './export-layout.ts';

type Cells = Partial<Record<ExportHeader, string | number>>;

/** Semicolons are quoted too, for spreadsheets that split at them. */
const DIALECT: Options = { record_delimiter: 'windows', quoted_match: ';' };

function personCells(person: PersonRecord, marriages: string | undefined): Cells {
  const { birthYear, deathYear } = person;
  return {
    'Person ID': person.id,
    Forenames: person.name,
    Surname: person.family,
    Sex: person.sex,
    'Birth year': birthYear === undefined ? '' : yearText(birthYear),
    'Death year': deathYear === undefined ? '' : yearText(deathYear),
    Dead: person.dead || deathYear !== undefined ? 'yes' : '',
    Private: person.private ? 'yes' : '',
    'Parent IDs': person.parents?.join('; '),
    Marriages: marriages,
  };
}

/** A row for each person, then one for each house that is nobody's home and each street with no houses. */
function* rowsOf(village: VillageStream, extras: Field[]): Generator<string[]> {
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
    };
    return EXPORT_HEADERS.map((header) =>
      escapeFormula(String(person[header] ?? place[header] ?? '').trim()),
    );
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

/** An extra field gets a column only if someone has a value for it. */
function extrasIn({ people }: VillageStream): Field[] {
  const unused = new Set(EXTRA_FIELDS);
  for (const person of people) {
    if (unused.size === 0) break;
    for (const field of unused) if (extraText(person, field)) unused.delete(field);
  }
  return EXTRA_FIELDS.filter((field) => !unused.has(field));
}

export function* writeCsv(village: VillageStream): Generator<string> {
  const extras = extrasIn(village);
  // Without a byte order mark, Excel reads UTF-8 as the local code page.
  yield stringify([[...EXPORT_HEADERS, ...extras.map(({ name }) => name)]], { ...DIALECT, bom: true });
  for (const row of rowsOf(village, extras)) yield stringify([row], DIALECT);
}
