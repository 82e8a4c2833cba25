import type { HomeRecord, PersonRecord } from '../../village/records.ts';
import { faultsInHomes } from '../check-homes.ts';
import type { PeopleBuilder } from '../people-builder.ts';
import { LITERAL, yearsIn } from '../text/dates.ts';
import { plainNumber } from './entries.ts';
import { HOME_TEXT, MARRIAGE_TEXT } from './export-layout.ts';

const listIn = (cell: string) =>
  cell
    .split(';')
    .map((item) => plainNumber(item.trim()))
    .filter(Boolean);

const yearIn = (text = '') => yearsIn(text, LITERAL)[0];

/** A person in our own CSV, and the cells that refer to other rows. */
export interface Linked {
  person: PersonRecord;
  parents: string;
  marriages: string;
  homes: string;
}

export function linkPeople(rows: Linked[], byId: Map<string, PersonRecord>, builder: PeopleBuilder) {
  const weddings = new Map<string, { number: number; record: () => void }>();
  for (const { person, parents, marriages } of rows) {
    const line = builder.lineOf(person);
    const find = (id: string) => {
      if (!byId.has(id)) builder.notes.add('danglingLink', line, `person ${id}`);
      return byId.get(id);
    };
    for (const parent of listIn(parents).map(find)) if (parent) builder.addParent(person, parent, line);
    for (const text of listIn(marriages)) {
      const [, number, id, from, ending, until] = MARRIAGE_TEXT.exec(text) ?? [];
      if (id === undefined) builder.notes.add('unreadCell', line, text);
      const spouse = id === undefined ? undefined : find(id);
      if (!spouse) continue;
      const key = `${number} ${[person.id, spouse.id].sort()}`;
      const endedBy = ending ? (/divorce/i.test(ending) ? 'divorce' : 'death') : undefined;
      const facts = { year: yearIn(from), endedBy, endYear: yearIn(until) } as const;
      if (!weddings.has(key))
        weddings.set(key, {
          number: Number(number),
          record: () => builder.marry(person, spouse, line, facts),
        });
    }
  }
  for (const { record } of [...weddings.values()].sort((a, b) => a.number - b.number)) record();
  builder.breakCycles();
}

/** Homes that were edited into something that cannot be so are left out, and the row's own house stands. */
export function linkHomes(row: Linked, houses: Map<string, number>, builder: PeopleBuilder) {
  const { person, homes: cell } = row;
  const homes = listIn(cell).map((text): HomeRecord => {
    const [, id = '', from, to] = HOME_TEXT.exec(text) ?? [];
    return { house: houses.get(id) ?? 0, fromYear: yearIn(from), toYear: yearIn(to) };
  });
  if (faultsInHomes({ ...person, homes }, (house) => house !== 0).length === 0) person.homes = homes;
  else builder.notes.add('unreadCell', builder.lineOf(person), cell);
}
