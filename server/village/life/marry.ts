import { labelFor } from '../kinship/labels.ts';
import { currentMarriages } from '../marriages.ts';
import { nameColumns } from '../names.ts';
import type { Person } from '../reading/rows.ts';
import type { Visit } from '../village.ts';
import { type Change, makeChange } from './change.ts';
import { checkLivingAdult, thisYear } from './checks.ts';
import { aboutPerson } from './facts.ts';
import { closeTie } from './lineage.ts';
import { reasons } from './reasons.ts';

/** The flags say what `spouse` does. */
export interface MarryInput {
  person: string;
  spouse: string;
  moveIn?: boolean | null;
  takeFamilyName?: boolean | null;
}

function checkFreeToMarry(change: Change, field: string, person: Person) {
  checkLivingAdult(change, field, person);
  for (const { spouse } of currentMarriages(person)) {
    change.objections.add(field, reasons.married(person.fullName, spouse.fullName));
  }
}

function checkNotCloseKin(change: Change, person: Person, spouse: Person) {
  const blood = closeTie(change, person.id, spouse.id);
  if (!blood) return;
  const relation = { by: 'blood', ...blood } as const;
  const words = { en: labelFor(relation, spouse.sex, 'en'), cy: labelFor(relation, spouse.sex, 'cy') };
  change.objections.add('spouse', reasons.tooClose(person.fullName, spouse.fullName, words));
}

export function marry(visit: Visit, input: MarryInput) {
  return makeChange(visit, (change) => {
    const person = change.find('Person', 'person', input.person);
    const spouse = change.find('Person', 'spouse', input.spouse);
    if (person.id === spouse.id) change.objections.refuse('spouse', reasons.marriesSelf);
    checkFreeToMarry(change, 'person', person);
    checkFreeToMarry(change, 'spouse', spouse);
    checkNotCloseKin(change, person, spouse);
    change.objections.refuseIfAny();

    change.journal.insert('marriages', { firstId: person.id, secondId: spouse.id, year: thisYear() });
    for (const { id } of [person, spouse]) change.facts.changed(aboutPerson(id, 'marriage'));
    // A wedding leaves nobody without the home or the family name that they had.
    if ((input.moveIn ?? true) && person.houseId !== null) {
      change.journal.update('people', spouse.id, { houseId: person.houseId });
    }
    if (input.takeFamilyName && person.family) {
      change.journal.update('people', spouse.id, nameColumns(spouse.name, person.family));
    }

    return {
      story: { kind: 'marry', person: person.fullName, spouse: spouse.fullName },
      named: [person.id, spouse.id],
      result: { person: change.now('Person', person.id), spouse: change.now('Person', spouse.id) },
    };
  });
}
