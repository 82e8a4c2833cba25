import type { RecordProxy, RecordSourceProxy } from 'relay-runtime';

/**
 * Moves someone in the store. Their own screen follows `residence`. The houses' lists of residents
 * are separate records, which Relay cannot know to alter, and the refresh after the change brings them.
 */
export function rehouse(store: RecordSourceProxy, personId: string, houseId: string) {
  const house: RecordProxy | null | undefined = store.get(houseId);
  if (house) store.get(personId)?.setLinkedRecord(house, 'residence');
}
