import type { RecordProxy, RecordSourceProxy } from 'relay-runtime';

/** Alters the short list of residents that MapHouse shows, if that house has been loaded. */
function alter(
  house: RecordProxy | null | undefined,
  by: number,
  change: (people: RecordProxy[]) => RecordProxy[],
) {
  const residents = house?.getLinkedRecord('residents', { first: 6 });
  if (!residents) return;
  residents.setLinkedRecords(change(residents.getLinkedRecords('nodes') ?? []), 'nodes');
  residents.setValue(Number(residents.getValue('totalCount')) + by, 'totalCount');
}

/** Takes someone out of one garden and puts them in another, in the store. */
export function relist(store: RecordSourceProxy, personId: string, houseId: string) {
  const person = store.get(personId);
  const from = person?.getLinkedRecord('residence');
  if (!person || from?.getDataID() === houseId) return;
  const without = (people: RecordProxy[]) => people.filter((each) => each.getDataID() !== personId);
  const number = (each: RecordProxy) => Number(each.getValue('databaseId'));

  alter(from, -1, without);
  // In the server's order, so that nobody changes places when it answers.
  alter(store.get(houseId), 1, (people) =>
    [...without(people), person].sort((a, b) => number(a) - number(b)),
  );
}
