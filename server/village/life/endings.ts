import { currentMarriages, type MarriageOf } from '../marriages.ts';
import type { Ending, Person } from '../reading/rows.ts';
import type { Visit } from '../village.ts';
import { type Change, makeChange } from './change.ts';
import { checkLiving, checkYear, thisYear } from './checks.ts';
import { aboutPerson } from './facts.ts';
import { reasons } from './reasons.ts';

// The two ways for a marriage to end.

function endMarriage(
  change: Change,
  person: Person,
  marriage: MarriageOf,
  endedBy: Ending,
  endYear: number | null,
) {
  change.journal.update('marriages', marriage.id, { endedBy, endYear });
  for (const { id } of [person, marriage.spouse]) change.facts.changed(aboutPerson(id, 'marriage'));
}

export function divorce(visit: Visit, input: { person: string }) {
  return makeChange(visit, (change) => {
    const person = change.find('Person', 'person', input.person);
    checkLiving(change, 'person', person);
    change.objections.refuseIfAny();
    const marriage =
      currentMarriages(person).at(-1) ??
      change.objections.refuse('person', reasons.unmarried(person.fullName));

    endMarriage(change, person, marriage, 'divorce', thisYear());
    const { spouse } = marriage;
    return {
      story: { kind: 'divorce', person: person.fullName, spouse: spouse.fullName },
      named: [person.id, spouse.id],
      result: { person: change.now('Person', person.id), formerSpouse: change.now('Person', spouse.id) },
    };
  });
}

/** A `year` left out is this one; null is a year that nobody knows. */
export function recordDeath(visit: Visit, input: { person: string; year?: number | null }) {
  return makeChange(visit, (change) => {
    const person = change.find('Person', 'person', input.person);
    const year = input.year === undefined ? thisYear() : input.year;
    const marriages = currentMarriages(person);
    checkLiving(change, 'person', person);
    checkYear(change, 'year', year);
    if (year !== null) {
      const wedding = Math.max(...marriages.map((marriage) => marriage.year ?? year));
      if (year < (person.birthYear ?? year))
        change.objections.add('year', reasons.diesBeforeBirth(person.fullName));
      else if (year < wedding)
        change.objections.add('year', reasons.diesBeforeWedding(person.fullName, wedding));
    }
    change.objections.refuseIfAny();

    change.facts.reliedOn(aboutPerson(person.id, 'birthYear'));
    change.facts.reliedOn(aboutPerson(person.id, 'marriage'));
    for (const marriage of marriages) endMarriage(change, person, marriage, 'death', year);
    change.journal.update('people', person.id, {
      isDead: true,
      deathYear: year,
      houseId: null,
      lastHouseId: person.houseId,
    });

    return {
      story: { kind: 'recordDeath', person: person.fullName },
      named: [person.id],
      others: marriages.map(({ spouse }) => spouse.id),
      result: { person: change.now('Person', person.id) },
    };
  });
}
