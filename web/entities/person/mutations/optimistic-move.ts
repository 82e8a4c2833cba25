import { ConnectionHandler, type FragmentRefs, graphql, type RecordSourceSelectorProxy } from 'relay-runtime';
import type { optimisticMoveQuery } from './__generated__/optimisticMoveQuery.graphql.ts';
import type { MoveInput } from './__generated__/useMoveMutation.graphql.ts';

/** The key of the connection on a house's screen. */
export const RESIDENTS = 'Residents_inhabitants';

graphql`fragment optimisticMove_house on House @assignable { __typename }`;
graphql`fragment optimisticMove_person on Person @assignable { __typename }`;

// An updatable query is never sent. It gives typed access to the store, where any list may be missing.
// `garden` is the list that the map shows. Relay stores one for each set of arguments. From afar it has only a count.
const query = graphql`
  query optimisticMoveQuery($person: ID!, $residence: ID!) @updatable {
    person(id: $person) {
      id
      databaseId
      residence {
        id
        residents { totalCount nodes { id } }
        garden: members(first: 6) { totalCount nodes { id ...optimisticMove_person } }
        ...optimisticMove_house
      }
    }
    to: house(id: $residence) {
      residents { totalCount }
      garden: members(first: 6) { totalCount nodes { id databaseId ...optimisticMove_person } }
    }
  }
`;

/** A record, as the value to assign to a link. The last key exists only in the compiler's types. */
const link = <Type extends string, Fragment extends string>(__typename: Type, __id: string) =>
  ({ __typename, __id }) as { __typename: Type; __id: string; ' $fragmentSpreads': FragmentRefs<Fragment> };

/** Changes the person's residence in the store, and the residents of the two houses. */
export function moveOptimistically(store: RecordSourceSelectorProxy, input: MoveInput) {
  const { person, to } = store.readUpdatableQuery<optimisticMoveQuery>(query, input).updatableData;
  const from = person?.residence;
  if (!person || !to || from?.id === input.residence) return;
  const movers = (input.household && from?.residents?.nodes) || [person];

  person.residence = link('House', input.residence);
  for (const list of [from?.residents, from?.garden]) if (list) list.totalCount -= movers.length;
  for (const list of [to.residents, to.garden]) if (list) list.totalCount += movers.length;
  if (from?.garden?.nodes) {
    const staying = from.garden.nodes.filter(({ id }) => id !== person.id);
    from.garden.nodes = staying.map(({ id }) => link('Person', id));
  }
  if (to.garden?.nodes) {
    // In the server's order, so that nobody changes places when it answers.
    const people = [...to.garden.nodes, person].sort((a, b) => a.databaseId - b.databaseId);
    to.garden.nodes = people.map(({ id }) => link('Person', id));
  }

  const left = from && store.get(ConnectionHandler.getConnectionID(from.id, RESIDENTS));
  if (left) for (const { id } of movers) ConnectionHandler.deleteNode(left, id);
  // The rest of a household joins when the payload has brought their cards.
  const joined = store.get(ConnectionHandler.getConnectionID(input.residence, RESIDENTS));
  const node = store.get(person.id);
  if (joined && node)
    ConnectionHandler.insertEdgeAfter(
      joined,
      ConnectionHandler.createEdge(store, joined, node, 'PersonEdge'),
    );
}
