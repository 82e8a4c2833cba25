import type { Person, Sex } from '../entities/person.ts';
import { currentMarriages } from '../marriages.ts';
import { fullName } from '../names.ts';
import { birthColumns } from './birth.ts';
import { checkDate, checkLivingAdult, checkName, checkText } from './checks.ts';
import { aboutPerson } from './facts.ts';
import { startHome } from './homes.ts';
import { closeKinship } from './lineage.ts';
import { reasons } from './reasons.ts';
import { type Transaction, transactional } from './transaction.ts';

interface HaveChildInput {
  parent: string;
  name: string;
  /** Left out, the parent's spouse. Null, nobody. */
  otherParent?: string | null;
  sex?: Sex | null;
  /** Left out or null, this year. */
  birthDate?: string | null;
  birthplace?: string | null;
}

function findOtherParent(tx: Transaction, parent: Person, id: string | null | undefined): Person | null {
  if (id === null) return null;
  const spouse = currentMarriages(parent).at(-1)?.spouse ?? null;
  if (id === undefined) {
    tx.facts.reliedOn(aboutPerson(parent.id, 'marriage'));
    return spouse;
  }
  const other = tx.find('Person', 'otherParent', id);
  if (other.id === parent.id) tx.errors.refuse('otherParent', reasons.sameParent);
  if (other.id !== spouse?.id && closeKinship(tx, parent.id, other.id)) {
    tx.errors.add('otherParent', reasons.parentsTooClose(parent.fullName, other.fullName));
  }
  return other;
}

export const haveChild = transactional((tx, input: HaveChildInput) => {
  const name = checkName(tx, 'name', input.name);
  const born = checkDate(tx, 'birthDate', input.birthDate ?? null);
  // A parent who was born no earlier than the child is the fault of that date.
  if (born) tx.errors.redirect('parents', 'birthDate');
  const birthplace = checkText(tx, 'birthplace', input.birthplace ?? null) || null;
  const parent = tx.find('Person', 'parent', input.parent);
  checkLivingAdult(tx, 'parent', parent);
  const other = findOtherParent(tx, parent, input.otherParent);
  if (other) checkLivingAdult(tx, 'otherParent', other);
  tx.errors.refuseIfAny();

  const child = {
    name,
    family: parent.family,
    surnameFirst: parent.surnameFirst,
    sex: input.sex,
    ...(born ? birthColumns(born) : { birthYear: tx.present }),
    birthplace,
    houseId: parent.houseId,
  };
  const childId = tx.journal.insert('people', child);
  startHome(tx, childId, child.birthYear ?? tx.present, parent);
  const parents = other ? [parent.id, other.id] : [parent.id];
  for (const parentId of parents) tx.journal.insert('parentage', { childId, parentId });

  return {
    story: { kind: 'haveChild', child: fullName(child), parent: parent.fullName },
    named: [childId, parent.id],
    others: parents,
    result: { child: tx.load('Person', childId) },
  };
});
