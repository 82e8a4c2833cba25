import type { Notes } from '../notes.ts';
import { nameOf } from '../people-builder.ts';
import { ADDRESS, type Entry } from './entries.ts';
import type { Field } from './fields.ts';
import { isHead } from './heads.ts';
import type { Member } from './member.ts';

/** The rows of one house. It may hold several families, each with its own head, or nobody. */
export interface Household {
  /** Its first row, with the address gathered from all of them. */
  entry: Entry;
  families: Member[][];
  familyNumber?: string;
}

const same = (one: string | undefined, other: string | undefined) =>
  one?.toLowerCase() === other?.toLowerCase();
const hasHead = (household: Household | undefined) =>
  household?.families.some((family) => family.some(isHead));

/** Groups rows into houses. `idField` is the column that numbers them, if there is one. */
export class Households {
  readonly list: Household[] = [];
  #idField: Field | undefined;
  #notes: Notes;
  #current?: Household;
  #byKey = new Map<string, Household>();

  constructor(idField: Field | undefined, notes: Notes) {
    this.#idField = idField;
    this.#notes = notes;
  }

  add(entry: Entry, member: Member | undefined): void {
    const hasPlace = this.#idOf(entry) !== undefined || ADDRESS.some((field) => entry[field]);
    // FreeCEN marks a schedule that was never used with an "n".
    if (!member && (same(entry.uninhabited, 'n') || !(hasPlace || entry.uninhabited))) {
      const { line, district, censusYear, ...cells } = entry;
      this.#notes.add('notAPerson', line, Object.values(cells).join(', '));
      return;
    }

    const household = this.#continued(entry, member) ?? this.#resumed(entry, member) ?? this.#start(entry);
    this.#current = household;
    for (const field of ADDRESS) household.entry[field] ??= entry[field];
    if (!member) return;
    if (
      !hasPlace &&
      !this.#idField &&
      !member.written &&
      !isHead(member) &&
      ADDRESS.some((field) => household.entry[field])
    )
      this.#notes.add('sameHouse', entry.line, nameOf(member.person));

    const family = household.families.at(-1);
    const isNewNumber =
      entry.household !== undefined && entry.household !== (household.familyNumber ?? entry.household);
    household.familyNumber = entry.household ?? household.familyNumber;
    if (family && !isNewNumber && !(isHead(member) && family.some(isHead))) family.push(member);
    else household.families.push([member]);
  }

  #idOf(entry: Entry): string | undefined {
    return this.#idField && entry[this.#idField];
  }

  #continued(entry: Entry, member: Member | undefined): Household | undefined {
    const current = this.#current;
    if (!current || !same(entry.town, current.entry.town) || !same(entry.district, current.entry.district))
      return undefined;
    const id = this.#idOf(entry);
    const given = ADDRESS.filter((field) => entry[field]);
    const isNumbered = id !== undefined && id !== '0';
    if (id !== undefined && id !== this.#idOf(current.entry)) return undefined;
    if (given.some((field) => !same(entry[field], current.entry[field] ?? (isNumbered ? entry[field] : ''))))
      return undefined;
    if (isNumbered) return current;
    const standsEmpty = current.families.length === 0 && /^[ubvy]/i.test(current.entry.uninhabited ?? '');
    if (!member || standsEmpty) return undefined;

    // A second head shares the house only if the row gives the same door, or has no number or address.
    const isSecondHead = isHead(member) && hasHead(current);
    const hasDoor = entry['house-number'] || entry['house-name'];
    return !isSecondHead || hasDoor || (this.#idField && id === undefined && given.length === 0)
      ? current
      : undefined;
  }

  /** Finds an earlier household. In a sheet sorted by name, a household's rows are not together. */
  #resumed(entry: Entry, member: Member | undefined): Household | undefined {
    const earlier = this.#byKey.get(this.#keyOf(entry) ?? '');
    return member && !(isHead(member) && hasHead(earlier)) ? earlier : undefined;
  }

  #start(entry: Entry): Household {
    const household = { entry, families: [] };
    this.list.push(household);
    const key = this.#keyOf(entry);
    if (key) this.#byKey.set(key, household);
    return household;
  }

  #keyOf(entry: Entry): string | undefined {
    const id = this.#idOf(entry);
    const hasDoor =
      entry['house-name'] ||
      /\d/.test(entry.address ?? '') ||
      (entry['house-number'] && (entry.street || entry.address));
    if (id === undefined ? !hasDoor : id === '0') return undefined;
    return [entry.town, entry.district, id, ...ADDRESS.map((field) => entry[field])].join('\n').toLowerCase();
  }
}
