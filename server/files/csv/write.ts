import { type Options, stringify } from 'csv-stringify/sync';
import type { HouseRecord, PersonRecord, VillageStream } from '../../village/records.ts';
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
function* rowsOf(village: VillageStream): Generator<string[]> {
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

  for (const person of village.people)
    yield row(personCells(person, marriages.get(person.id)), houses.get(person.residence ?? 0));
  for (const house of unwritten.houses) yield row({}, house);
  for (const street of unwritten.streets) yield row({}, undefined, street);
  if (unwritten.village) yield row({});
}

export function* writeCsv(village: VillageStream): Generator<string> {
  // Without a byte order mark, Excel reads UTF-8 as the local code page.
  yield stringify([[...EXPORT_HEADERS]], { ...DIALECT, bom: true });
  for (const row of rowsOf(village)) yield stringify([row], DIALECT);
}
