import { readFileSync } from 'node:fs';
import { checkRecords } from '../files/check-records.ts';
import { readVillage } from '../files/read-village.ts';
import { writeVillage } from '../files/write-village.ts';
import { address } from '../village/names.ts';

export async function written(village, format) {
  let text = '';
  for await (const chunk of writeVillage(village, format)) text += chunk;
  return text;
}

/** Imports text or bytes, and adds summaries that are easy to compare. */
export async function imported(file, options = {}, fileName = 'test') {
  const { records, report } = await readVillage(Buffer.from(file), fileName, options);
  const [fault] = checkRecords(records);
  if (fault) throw new Error(`The import is not sound: ${fault.en}`);

  const find = (list, id) => records[list].find((record) => record.id === id);
  const nameOf = (id) => find('people', id).name;
  const addressOf = ({ number = null, name = null, street }) =>
    address({ number, name }, find('streets', street).name);
  return {
    records,
    report,
    people: records.people,
    names: records.people.map(({ name, family }) => (family ? `${name} /${family}/` : name)),
    homes: records.houses.map((house) => [
      addressOf(house),
      ...records.people.filter(({ residence }) => residence === house.id).map(({ name }) => name),
    ]),
    parents: Object.fromEntries(
      records.people
        .filter(({ parents }) => parents?.length)
        .map(({ name, parents }) => [name, parents.map(nameOf)]),
    ),
    couples: records.marriages.map(({ spouses }) => spouses.map(nameOf).join(' and ')),
    linesOf: (reason) =>
      report.notes.find((note) => note.reason === reason)?.lines.map(({ line }) => line) ?? [],
  };
}

/** The bytes of a file in `fixtures/`. */
export const fixture = (name) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url));

export const importedFixture = (name, options = {}) => imported(fixture(name), options, name);

/** GEDCOM and CSV do not keep which spouse or parent was named first. */
export const unordered = (village) => ({
  ...village,
  people: village.people.map((person) => ({ ...person, parents: person.parents.toSorted() })),
  marriages: village.marriages.map((marriage) => ({ ...marriage, spouses: marriage.spouses.toSorted() })),
});
