import type { House } from '../entities/house.ts';
import type { Person } from '../entities/person.ts';
import { allResidentsOf, storedHomesOf } from '../homes.ts';
import { ALL_ROWS } from '../queries/page.ts';
import { NOW, staysIn } from '../timeline/stays.ts';
import type { Transaction } from './transaction.ts';

// The writes that keep a person's homes in step with where they live.

/** Ends someone's home in the present year, and starts the next. */
export function moveHome({ journal, present }: Transaction, person: Person, houseId: number): void {
  if (person.houseId === houseId) return;
  const personId = person.id;
  const stored = storedHomesOf(person);
  // A tree that is seen from an earlier year has homes still to come. They are added again, to stay last.
  const starts = staysIn(stored).map(({ from }) => from);
  const next = starts.findIndex((from) => from > present);
  const later = next < 0 ? [] : stored.slice(next);
  const last = stored[stored.length - later.length - 1];

  if (last) journal.update('homes', last.id, { toYear: Math.min(last.toYear ?? NOW, present) });
  if (stored.length === 0 && person.houseId !== null)
    journal.insert('homes', { personId, houseId: person.houseId, toYear: present });
  journal.insert('homes', { personId, houseId, fromYear: present });
  for (const [i, { id, houseId, toYear }] of later.entries()) {
    journal.remove('homes', id);
    journal.insert('homes', { personId, houseId, fromYear: starts[next + i], toYear });
  }
  journal.update('people', personId, { houseId });
}

/** A child's first home is their parent's. If the birth is recorded late, the parent may have come since. */
export function startHome({ journal }: Transaction, personId: number, born: number, parent: Person): void {
  const { houseId } = parent;
  if (houseId === null) return;
  const came = storedHomesOf(parent).findLast((home) => home.houseId === houseId)?.fromYear ?? born;
  journal.insert('homes', { personId, houseId, fromYear: Math.max(born, came) });
}

/** A death may be recorded late. Then no home is left to start or end after it. */
export function endHomes({ journal }: Transaction, person: Person, year: number): void {
  const noLater = (other: number | null) => (other === null ? null : Math.min(other, year));
  for (const { id, houseId, fromYear, toYear } of storedHomesOf(person)) {
    if ((fromYear ?? year) > year && houseId !== person.houseId) journal.remove('homes', id);
    else journal.update('homes', id, { fromYear: noLater(fromYear), toYear: noLater(toYear) });
  }
}

/** Takes a house out of everyone's past. It leaves a gap, and does not lengthen the homes on either side. */
export function forgetHouse({ journal }: Transaction, house: House): void {
  for (const person of allResidentsOf(house, ALL_ROWS).nodes) {
    const stored = storedHomesOf(person);
    for (const [i, { id, houseId, fromYear, toYear }] of stored.entries()) {
      const [before, after] = [stored[i - 1], stored[i + 1]];
      if (houseId === house.id) journal.remove('homes', id);
      else
        journal.update('homes', id, {
          fromYear: fromYear ?? (before?.houseId === house.id ? before.toYear : null),
          toYear: toYear ?? (after?.houseId === house.id ? after.fromYear : null),
        });
    }
    if (person.lastHouseId === house.id) journal.update('people', person.id, { lastHouseId: null });
  }
}
