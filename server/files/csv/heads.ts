import type { Notes } from '../notes.ts';
import { nameOf } from '../people-builder.ts';
import { ADDRESS, type Entry } from './entries.ts';
import type { Field } from './fields.ts';
import type { Member } from './member.ts';
import { YOUNGEST_ADULT } from './plausible.ts';

// Many sheets never say "Head": the relationship is blank, or it is the person's work.

/** A row, and its person if it has one. */
export interface Listed {
  entry: Entry;
  member?: Member;
}

const PLACE: Field[] = ['town', 'district', 'household', 'dwelling', ...ADDRESS];

export const isHead = (member: Member | undefined) => member?.relation?.role === 'head';
const isKin = (member: Member | undefined) => /spouse|child/.test(member?.relation?.role ?? '');
const isSamePlace = (above: Entry, below: Entry) =>
  PLACE.every((field) => !below[field] || !above[field] || below[field] === above[field]);

function promote(member: Member, notes: Notes) {
  if (!member.relation) notes.add('impliedHead', member.line, nameOf(member.person));
  member.relation = { role: 'head' };
}

/** Finds the heads who show it by the rows around them. This comes first, since a head may start a household. */
export function findHeads(rows: Listed[], notes: Notes): void {
  const people = rows.filter((row): row is Required<Listed> => row.member !== undefined);
  const hasHeads = people.some(({ member }) => isHead(member));
  // A sheet that starts with a "Father" lists families, and not relationships to a head.
  const parentIsHead = !hasHeads && people[0]?.member.relation?.role === 'parent';
  const blankIsHead = !hasHeads && people.some(({ member }) => isKin(member));
  const isNumbered = people.some(({ entry }) => entry.household ?? entry.dwelling);
  const hasAddress = ({ entry }: Listed) => ADDRESS.some((field) => entry[field]);
  const hasAddresses = people.some(hasAddress);
  let head: Member | undefined;

  for (const [i, row] of people.entries()) {
    const { entry, member } = row;
    const [above, below] = [people[i - 1], people[i + 1]];
    if (parentIsHead && member.relation?.role === 'parent')
      member.relation = { role: member.relation.sex === 'male' ? 'head' : 'housewife' };
    if (member.relation?.role === 'housewife') {
      const follows = above?.member.person.sex !== 'female' && above && isSamePlace(above.entry, entry);
      const isSingle = member.condition === 'unmarried' || member.condition === 'widowed';
      if (follows && isHead(above.member)) member.relation = { role: isSingle ? 'other' : 'spouse' };
      else promote(member, notes);
    } else if (!member.written && (member.age ?? YOUNGEST_ADULT) >= YOUNGEST_ADULT) {
      const next = below && isSamePlace(entry, below.entry) ? below.member : undefined;
      const { family } = member.person;
      const sharesName = (next?.person.family ?? family) === family;
      const isNewName = family !== head?.person.family;
      const startsFamily = !isKin(next)
        ? blankIsHead && !isNumbered && hasAddress(row) === hasAddresses
        : blankIsHead
          ? sharesName || next?.relation?.role === 'spouse'
          : sharesName && isNewName;
      if (startsFamily) promote(member, notes);
    }
    if (isHead(member)) head = member;
  }
}

/** A household's number may stand beside its second or middle row. It is its head's too. */
export function numberHeads(rows: Listed[], idField: Field, notes: Notes): void {
  let head: Required<Listed> | undefined;
  let last: string | undefined;
  for (const { entry, member } of rows) {
    const id = entry[idField];
    if (member && isHead(member)) head = { entry, member };
    if (id === undefined) continue;
    const isFamily = isKin(member) && member?.person.family === head?.member.person.family;
    if (head && id !== last && isFamily && isSamePlace(head.entry, entry)) {
      head.entry[idField] = id;
      notes.add('numberBelow', head.entry.line, nameOf(head.member.person));
    }
    [head, last] = [undefined, id];
  }
}

/** A family that has a spouse or child, and still no head, is headed by its first row. */
export function headFirstRow(family: Member[], notes: Notes): void {
  const [first] = family;
  if (first && !first.relation && family.some(isKin) && !family.some(isHead)) promote(first, notes);
}
