import { currentMarriages } from '../marriages.ts';
import { fullName, nameColumns } from '../names.ts';
import type { Person, Sex } from '../reading/rows.ts';
import type { Visit } from '../village.ts';
import { type Change, makeChange } from './change.ts';
import { checkLivingAdult, checkName, thisYear } from './checks.ts';
import { aboutPerson } from './facts.ts';
import { closeTie } from './lineage.ts';
import { reasons } from './reasons.ts';

export interface HaveChildInput {
  parent: string;
  name: string;
  /** Left out, the parent's spouse. Null, nobody. */
  otherParent?: string | null;
  sex?: Sex | null;
}

function findOtherParent(change: Change, parent: Person, id: string | null | undefined): Person | null {
  if (id === null) return null;
  const spouse = currentMarriages(parent).at(-1)?.spouse ?? null;
  if (id === undefined) {
    change.facts.reliedOn(aboutPerson(parent.id, 'marriage'));
    return spouse;
  }
  const other = change.find('Person', 'otherParent', id);
  if (other.id === parent.id) change.objections.refuse('otherParent', reasons.sameParent);
  if (other.id !== spouse?.id && closeTie(change, parent.id, other.id)) {
    change.objections.add('otherParent', reasons.parentsTooClose(parent.fullName, other.fullName));
  }
  return other;
}

export function haveChild(visit: Visit, input: HaveChildInput) {
  return makeChange(visit, (change) => {
    const name = checkName(change, 'name', input.name);
    const parent = change.find('Person', 'parent', input.parent);
    checkLivingAdult(change, 'parent', parent);
    const other = findOtherParent(change, parent, input.otherParent);
    if (other) checkLivingAdult(change, 'otherParent', other);
    change.objections.refuseIfAny();

    const child = {
      ...nameColumns(name, parent.family),
      sex: input.sex,
      birthYear: thisYear(),
      houseId: parent.houseId,
    };
    const childId = change.journal.insert('people', child);
    const parents = other ? [parent.id, other.id] : [parent.id];
    for (const parentId of parents) change.journal.insert('parentage', { childId, parentId });

    return {
      story: { kind: 'haveChild', child: fullName(child), parent: parent.fullName },
      named: [childId, parent.id],
      others: parents,
      result: { child: change.now('Person', childId) },
    };
  });
}
