import { isDeadIn, type MarriageRecord, type PersonRecord } from '../../village/records.ts';
import { LONGEST_LIFE } from '../living.ts';

const YOUNGEST_PARENT = 15;
const OLDEST_PARENT = 70;
const WIDEST_AGE_GAP = 50;
/** If a tree has no date this recent, everyone in it is dead, even those with no dates. */
const HISTORIC_YEARS = 250;

/**
 * People with no recorded death who cannot be alive in `present`. Old trees have few dates, so each
 * person's latest possible birth is worked out from their relatives. `people` must have parents first.
 * `seenIn` gives a year in which someone was alive.
 */
export function presumedDead(
  people: PersonRecord[],
  marriages: MarriageRecord[],
  present: number,
  seenIn: (person: PersonRecord) => number | undefined,
): PersonRecord[] {
  const lastYear = [
    ...people.flatMap((person) => [person.birthYear, person.deathYear, seenIn(person)]),
    ...marriages.map(({ year }) => year),
  ].reduce((last, year) => (year === undefined ? last : Math.max(year, last ?? year)), undefined);
  const unrecorded = people.filter((person) => !isDeadIn(person));
  if (present - (lastYear ?? present) > HISTORIC_YEARS) return unrecorded;

  const byId = new Map(people.map((person) => [person.id, person]));
  const latestBirth = new Map(
    people.map((person) => [
      person.id,
      person.birthYear ?? Math.min(person.deathYear ?? present, seenIn(person) ?? present),
    ]),
  );
  const latest = (id: number) => latestBirth.get(id) ?? present;
  const bornBy = (id: number, year: number) => {
    if (byId.get(id)?.birthYear === undefined && year < latest(id)) latestBirth.set(id, year);
  };
  const limitByParents = () => {
    for (const { id, parents = [] } of people)
      for (const parent of parents)
        bornBy(id, Math.min(latest(parent) + OLDEST_PARENT, (byId.get(parent)?.deathYear ?? present) + 1));
  };

  for (const { spouses, year } of marriages)
    for (const spouse of spouses) bornBy(spouse, (year ?? present) - YOUNGEST_PARENT);
  for (const { id, parents = [] } of people.toReversed())
    for (const parent of parents) bornBy(parent, latest(id) - YOUNGEST_PARENT);
  limitByParents();
  const couples = [...marriages.map(({ spouses }) => spouses), ...people.map(({ parents = [] }) => parents)];
  for (const [one, other] of couples) {
    if (one === undefined || other === undefined) continue;
    bornBy(one, latest(other) + WIDEST_AGE_GAP);
    bornBy(other, latest(one) + WIDEST_AGE_GAP);
  }
  limitByParents();

  return unrecorded.filter(({ id }) => present - latest(id) > LONGEST_LIFE);
}
