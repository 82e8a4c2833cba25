import type { HouseRecord, PersonRecord, VillageStream } from '../../village/records.ts';
import { EXPORT_HEADERS, type ExportHeader, guard, marriageText, yearText } from './export-layout.ts';

type Cells = Partial<Record<ExportHeader, string | number>>;

/** Without it, Excel takes UTF-8 for the local code page. */
const BYTE_ORDER_MARK = '\ufeff';

function cellText(value: string | number = ''): string {
  const text = guard(String(value).trim());
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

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
export function* writeCsv(village: VillageStream): Generator<string> {
  const streets = new Map(Array.from(village.streets, ({ id, name }) => [id, name]));
  const houses = new Map(Array.from(village.houses, (house) => [house.id, house]));
  const marriages = new Map<number, string>();
  let number = 0;
  for (const marriage of village.marriages) {
    const [one, other] = marriage.spouses;
    number++;
    for (const [id, spouse] of [
      [one, other],
      [other, one],
    ] as const)
      marriages.set(
        id,
        [marriages.get(id), marriageText(number, spouse, marriage)].filter(Boolean).join('; '),
      );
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
    return `${EXPORT_HEADERS.map((header) => cellText(person[header] ?? place[header])).join(',')}\r\n`;
  };

  yield `${BYTE_ORDER_MARK}${EXPORT_HEADERS.join(',')}\r\n`;
  for (const person of village.people)
    yield row(personCells(person, marriages.get(person.id)), houses.get(person.residence ?? 0));
  for (const house of unwritten.houses) yield row({}, house);
  for (const street of unwritten.streets) yield row({}, undefined, street);
  if (unwritten.village) yield row({});
}
