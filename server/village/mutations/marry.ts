import type { Person } from '../entities/person.ts';
import { labelFor } from '../kinship/labels.ts';
import { currentMarriages } from '../marriages.ts';
import { checkLivingAdult } from './checks.ts';
import { aboutPerson } from './facts.ts';
import { moveHome } from './homes.ts';
import { closeKinship } from './lineage.ts';
import { reasons } from './reasons.ts';
import { type Transaction, transactional } from './transaction.ts';

/** The flags say what `spouse` does. */
interface MarryInput {
  person: string;
  spouse: string;
  moveIn?: boolean | null;
  takeFamilyName?: boolean | null;
}

function checkFreeToMarry(tx: Transaction, field: string, person: Person) {
  checkLivingAdult(tx, field, person);
  for (const { spouse } of currentMarriages(person)) {
    tx.errors.add(field, reasons.married(person.fullName, spouse.fullName));
  }
}

function checkNotCloseKin(tx: Transaction, person: Person, spouse: Person) {
  const blood = closeKinship(tx, person.id, spouse.id);
  if (!blood) return;
  const relation = { by: 'blood', ...blood } as const;
  const words = { en: labelFor(relation, spouse.sex, 'en'), cy: labelFor(relation, spouse.sex, 'cy') };
  tx.errors.add('spouse', reasons.tooClose(person.fullName, spouse.fullName, words));
}

export const marry = transactional((tx, input: MarryInput) => {
  const person = tx.find('Person', 'person', input.person);
  const spouse = tx.find('Person', 'spouse', input.spouse);
  if (person.id === spouse.id) tx.errors.refuse('spouse', reasons.marriesSelf);
  checkFreeToMarry(tx, 'person', person);
  checkFreeToMarry(tx, 'spouse', spouse);
  checkNotCloseKin(tx, person, spouse);
  tx.errors.refuseIfAny();

  tx.journal.insert('marriages', { firstId: person.id, secondId: spouse.id, year: tx.present });
  for (const { id } of [person, spouse]) tx.facts.changed(aboutPerson(id, 'marriage'));
  // If `person` has no house or no family name, `spouse` keeps their own.
  if ((input.moveIn ?? true) && person.houseId !== null) moveHome(tx, spouse, person.houseId);
  if (input.takeFamilyName && person.family) {
    tx.journal.update('people', spouse.id, { family: person.family, surnameFirst: person.surnameFirst });
  }

  return {
    story: { kind: 'marry', person: person.fullName, spouse: spouse.fullName },
    named: [person.id, spouse.id],
    result: {
      person: tx.load('Person', person.id),
      spouse: tx.load('Person', spouse.id),
      formerResidence: tx.load('House', spouse.houseId),
    },
  };
});
