import { PERSON } from '../entities/person.ts';
import { type Blood, Pedigree } from '../kinship/pedigree.ts';
import { Weddings } from '../kinship/weddings.ts';
import { relativesOf } from '../people.ts';
import { idsOf } from '../queries/batch.ts';
import { loadByIds, required } from '../queries/loaders.ts';
import { ALL_ROWS } from '../queries/page.ts';
import { reasons } from './reasons.ts';
import type { Transaction } from './transaction.ts';

/** Ancestor and descendant, siblings, or aunt or uncle and niece or nephew. Cousins may marry. */
const isTooCloseToMarry = (blood: Blood | null) =>
  blood !== null && (blood.up === 0 || blood.down === 0 || blood.up + blood.down <= 3);

/** How two people are related, if it is too closely for them to marry. */
export function closeKinship({ reader }: Transaction, one: number, other: number): Blood | null {
  const blood = new Pedigree(reader, [one, other]).blood(one, other);
  return isTooCloseToMarry(blood) ? blood : null;
}

/** The couples who are too closely related, among those that a change to these people's parents can affect. */
function closeCouples({ reader }: Transaction, ids: number[]): Map<string, [number, number]> {
  const people = [...loadByIds(reader, PERSON, ids).values()];
  const children = people.flatMap((person) => relativesOf(person, 'child', ALL_ROWS).nodes);
  const above = new Pedigree(reader, ids);
  const ancestors = ids.flatMap((id) => [...above.ancestorsOf(id).keys()]);

  const { couples } = new Weddings(reader, [...ancestors, ...idsOf(children)]);
  const pedigree = new Pedigree(reader, couples.flat());
  const close = couples.filter(([first, second]) => isTooCloseToMarry(pedigree.blood(first, second)));
  return new Map(close.map((couple) => [couple.join(), couple]));
}

/**
 * Runs `write`, which changes some people's parents, and refuses it if it makes anyone their own
 * ancestor or a couple close kin. Couples who were close kin before may stay.
 */
export function withLineageCheck(tx: Transaction, field: string, ids: number[], write: () => void): void {
  const name = (id: number) => required(tx.load('Person', id)).fullName;
  const already = closeCouples(tx, ids);
  write();

  const pedigree = new Pedigree(tx.reader, ids);
  for (const id of ids) {
    const isOwnAncestor = pedigree.parentsOf(id).some((parent) => pedigree.ancestorsOf(parent).has(id));
    if (isOwnAncestor) tx.errors.refuse(field, reasons.ownAncestor(name(id)));
  }
  for (const [key, [first, second]] of closeCouples(tx, ids)) {
    if (!already.has(key)) tx.errors.refuse(field, reasons.wouldBeTooClose(name(first), name(second)));
  }
}
