import type { Person } from '../entities/person.ts';
import type { Ending } from '../marriages.ts';
import { currentMarriages, type MarriageOf } from '../marriages.ts';
import type { Context } from '../village.ts';
import { checkLiving, checkYear, thisYear } from './checks.ts';
import { aboutPerson } from './facts.ts';
import { reasons } from './reasons.ts';
import { runMutation, type Transaction } from './transaction.ts';

// The two ways for a marriage to end.

function endMarriage(
  tx: Transaction,
  person: Person,
  marriage: MarriageOf,
  endedBy: Ending,
  endYear: number | null,
) {
  tx.journal.update('marriages', marriage.id, { endedBy, endYear });
  for (const { id } of [person, marriage.spouse]) tx.facts.changed(aboutPerson(id, 'marriage'));
}

export function divorce(context: Context, input: { person: string }) {
  return runMutation(context, (tx) => {
    const person = tx.find('Person', 'person', input.person);
    checkLiving(tx, 'person', person);
    tx.errors.refuseIfAny();
    const marriage =
      currentMarriages(person).at(-1) ?? tx.errors.refuse('person', reasons.unmarried(person.fullName));

    endMarriage(tx, person, marriage, 'divorce', thisYear());
    const { spouse } = marriage;
    return {
      story: { kind: 'divorce', person: person.fullName, spouse: spouse.fullName },
      named: [person.id, spouse.id],
      result: { person: tx.load('Person', person.id), formerSpouse: tx.load('Person', spouse.id) },
    };
  });
}

/** If `year` is left out, it is this year. Null means that it is not known. */
export function recordDeath(context: Context, input: { person: string; year?: number | null }) {
  return runMutation(context, (tx) => {
    const person = tx.find('Person', 'person', input.person);
    const year = input.year === undefined ? thisYear() : input.year;
    const marriages = currentMarriages(person);
    checkLiving(tx, 'person', person);
    checkYear(tx, 'year', year);
    if (year !== null) {
      const wedding = Math.max(...marriages.map((marriage) => marriage.year ?? year));
      if (year < (person.birthYear ?? year)) tx.errors.add('year', reasons.diesBeforeBirth(person.fullName));
      else if (year < wedding) tx.errors.add('year', reasons.diesBeforeWedding(person.fullName, wedding));
    }
    tx.errors.refuseIfAny();

    tx.facts.reliedOn(aboutPerson(person.id, 'birthYear'));
    tx.facts.reliedOn(aboutPerson(person.id, 'marriage'));
    for (const marriage of marriages) endMarriage(tx, person, marriage, 'death', year);
    tx.journal.update('people', person.id, {
      isDead: true,
      deathYear: year,
      houseId: null,
      lastHouseId: person.houseId,
    });

    return {
      story: { kind: 'recordDeath', person: person.fullName },
      named: [person.id],
      others: marriages.map(({ spouse }) => spouse.id),
      result: { person: tx.load('Person', person.id) },
    };
  });
}
