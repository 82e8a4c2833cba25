import { graphql, type RecordSourceSelectorProxy } from 'relay-runtime';
import { assignable } from '../../../shared/relay/assignable.ts';
import type { optimisticGardensQuery } from './__generated__/optimisticGardensQuery.graphql.ts';

graphql`
  fragment optimisticGardens_person on Person @assignable {
    __typename
  }
`;

// The arguments must be those in MapHouse, because Relay stores a list for each set of arguments.
const query = graphql`
  query optimisticGardensQuery($person: ID!, $residence: ID!) @updatable {
    person(id: $person) {
      id
      databaseId
      residence {
        id
        residents(first: 6) { totalCount nodes { id ...optimisticGardens_person } }
      }
    }
    house(id: $residence) {
      residents(first: 6) { totalCount nodes { id databaseId ...optimisticGardens_person } }
    }
  }
`;

/** Moves someone from one garden to another in the store. A house that is not loaded has no garden. */
export function moveBetweenGardens(
  store: RecordSourceSelectorProxy,
  input: { person: string; residence: string },
) {
  const { person, house } = store.readUpdatableQuery<optimisticGardensQuery>(query, input).updatableData;
  if (!person || person.residence?.id === input.residence) return;
  const [from, to] = [person.residence?.residents, house?.residents];

  if (from) {
    from.totalCount -= 1;
    from.nodes = from.nodes.filter(({ id }) => id !== person.id).map(({ id }) => assignable('Person', id));
  }
  if (to) {
    // In the server's order, so that nobody changes places when it answers.
    const people = [...to.nodes, person].sort((a, b) => a.databaseId - b.databaseId);
    to.totalCount += 1;
    to.nodes = people.map(({ id }) => assignable('Person', id));
  }
}
