import type { Person } from '../entities/person.ts';
import { currentMarriages, type Ending, type MarriageOf } from '../marriages.ts';
import { checkLiving } from './checks.ts';
import { aboutPerson } from './facts.ts';
import { reasons } from './reasons.ts';
import { type Transaction, transactional } from './transaction.ts';

export function endMarriage(
  tx: Transaction,
  person: Person,
  marriage: MarriageOf,
  endedBy: Ending,
  endYear: number | null,
) {
  tx.journal.update('marriages', marriage.id, { endedBy, endYear });
  for (const { id } of [person, marriage.spouse]) tx.facts.changed(aboutPerson(id, 'marriage'));
}

export const divorce = transactional((tx, input: { person: string }) => {
  const person = tx.find('Person', 'person', input.person);
  checkLiving(tx, 'person', person);
  tx.errors.refuseIfAny();
  const marriage =
    currentMarriages(person).at(-1) ?? tx.errors.refuse('person', reasons.unmarried(person.fullName));

  endMarriage(tx, person, marriage, 'divorce', Math.max(tx.present, marriage.year ?? tx.present));
  const { spouse } = marriage;
  return {
    story: { kind: 'divorce', person: person.fullName, spouse: spouse.fullName },
    named: [person.id, spouse.id],
    result: { person: tx.load('Person', person.id), formerSpouse: tx.load('Person', spouse.id) },
  };
});
