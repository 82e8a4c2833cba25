import { fullName } from '../village/names.ts';
import type { MarriageRecord, PersonRecord } from '../village/records.ts';
import { parentsFirst } from './ancestry.ts';
import type { Notes } from './notes.ts';

const HIGHEST_KEPT_ID = 2_000_000_000;

/** Assigns ids. Those in our own exports are kept, so that links to a village's pages still work. */
export class Ids {
  #taken = new Set<number>();
  #next = 1;

  claim(wanted = 0): number {
    const isFree =
      Number.isInteger(wanted) && wanted > 0 && wanted <= HIGHEST_KEPT_ID && !this.#taken.has(wanted);
    while (this.#taken.has(this.#next)) this.#next++;
    const id = isFree ? wanted : this.#next;
    this.#taken.add(id);
    return id;
  }
}

export type Wedding = Omit<MarriageRecord, 'spouses'>;

export const nameOf = (person: PersonRecord) => fullName(person);

/** Collects a file's people and their links. An invalid link is noted and left out. */
export class PeopleBuilder {
  readonly people: PersonRecord[] = [];
  readonly marriages: MarriageRecord[] = [];
  #ids = new Ids();
  /** The line of each of a child's links, in the order of its `parents`. */
  #linkLines = new Map<PersonRecord, number[]>();

  constructor(readonly notes: Notes) {}

  add(facts: Omit<PersonRecord, 'id'>, line: number, wantedId?: number): PersonRecord {
    const person = { id: this.#ids.claim(wantedId), ...facts, parents: [] };
    this.people.push(person);
    this.notes.lines.set(person, line);
    return person;
  }

  lineOf(person: PersonRecord): number {
    return this.notes.lines.get(person) ?? 0;
  }

  addParent(child: PersonRecord, parent: PersonRecord, line: number): void {
    if (child.parents?.includes(parent.id)) return;
    child.parents?.push(parent.id);
    this.#linkLines.set(child, [...(this.#linkLines.get(child) ?? []), line]);
  }

  marry(one: PersonRecord, other: PersonRecord, line: number, facts: Wedding): void {
    const marriage: MarriageRecord = { spouses: [one.id, other.id], ...facts };
    this.notes.lines.set(marriage, line);
    if (one === other) this.notes.add('ownSpouse', line, nameOf(one));
    else this.marriages.push(marriage);
  }

  /** Removes links that make someone their own ancestor. Returns everyone, parents first. */
  breakCycles(): PersonRecord[] {
    const cut: [PersonRecord, PersonRecord][] = [];
    const order = parentsFirst(this.people, (child, parent) => {
      const line = this.#linkLines.get(child)?.[child.parents?.indexOf(parent.id) ?? 0] ?? 0;
      this.notes.add('ownAncestor', line, `${nameOf(child)} as a child of ${nameOf(parent)}`);
      cut.push([child, parent]);
    });
    for (const [child, parent] of cut) child.parents = child.parents?.filter((id) => id !== parent.id);
    return order;
  }
}
