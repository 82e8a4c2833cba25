import { ConnectionHandler, type RecordProxy, type RecordSourceProxy } from 'relay-runtime';

/** The list on a house's screen. It is in the store only if that screen has been loaded. */
const listOf = (house: RecordProxy) => ConnectionHandler.getConnection(house, 'Residents_inhabitants');

function recount(house: RecordProxy, by: number) {
  const residents = house.getLinkedRecord('residents');
  residents?.setValue(Number(residents.getValue('totalCount')) + by, 'totalCount');
}

/** A person, and everyone who is known to live with them. */
export function householdOf(person: RecordProxy): RecordProxy[] {
  const house = person.getLinkedRecord('residence');
  const edges = (house && listOf(house)?.getLinkedRecords('edges')) ?? [];
  return [person, ...edges.flatMap((edge) => edge.getLinkedRecord('node') ?? [])];
}

/** Moves someone in the store. Relay cannot know that a new `residence` alters two houses, so we do that too. */
export function rehouse(store: RecordSourceProxy, person: RecordProxy, to: RecordProxy) {
  const from = person.getLinkedRecord('residence');
  if (from?.getDataID() === to.getDataID()) return;
  person.setLinkedRecord(to, 'residence');

  if (from) recount(from, -1);
  const left = from && listOf(from);
  if (left) ConnectionHandler.deleteNode(left, person.getDataID());

  recount(to, +1);
  const joined = listOf(to);
  if (joined)
    ConnectionHandler.insertEdgeAfter(
      joined,
      ConnectionHandler.createEdge(store, joined, person, 'PersonEdge'),
    );
}
