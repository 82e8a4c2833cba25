import { ConnectionHandler, graphql, type RecordSourceSelectorProxy } from 'relay-runtime';
import { assignable } from '../../../shared/relay/assignable.ts';
import type { optimisticMoveQuery } from './__generated__/optimisticMoveQuery.graphql.ts';
import type { MoveInput } from './__generated__/useMoveMutation.graphql.ts';

/** The key of the connection on a house's screen. */
export const RESIDENTS = 'Residents_inhabitants';

graphql`
  fragment optimisticMove_house on House @assignable {
    __typename
  }
`;

// An updatable query is never sent. It gives typed access to the store, where any of it may be missing.
const query = graphql`
  query optimisticMoveQuery($person: ID!, $residence: ID!) @updatable {
    person(id: $person) {
      residence {
        id
        residents { totalCount nodes { id } }
        ...optimisticMove_house
      }
    }
    house(id: $residence) {
      residents { totalCount }
    }
  }
`;

/** Changes the person's residence in the store, and the residents of the two houses. */
export function moveOptimistically(store: RecordSourceSelectorProxy, input: MoveInput) {
  const { person, house: to } = store.readUpdatableQuery<optimisticMoveQuery>(query, input).updatableData;
  const from = person?.residence;
  if (!person || !to || from?.id === input.residence) return;
  const movers = (input.household && from?.residents?.nodes?.map(({ id }) => id)) || [input.person];

  person.residence = assignable('House', input.residence);
  if (from?.residents) from.residents.totalCount -= movers.length;
  if (to.residents) to.residents.totalCount += movers.length;

  const left = from && store.get(ConnectionHandler.getConnectionID(from.id, RESIDENTS));
  if (left) for (const id of movers) ConnectionHandler.deleteNode(left, id);
  // The rest of a household joins when the payload has brought their cards.
  const joined = store.get(ConnectionHandler.getConnectionID(input.residence, RESIDENTS));
  const node = store.get(input.person);
  if (joined && node)
    ConnectionHandler.insertEdgeAfter(
      joined,
      ConnectionHandler.createEdge(store, joined, node, 'PersonEdge'),
    );
}
