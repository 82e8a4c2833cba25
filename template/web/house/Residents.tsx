import { startTransition } from 'react';
import { graphql, usePaginationFragment } from 'react-relay';
import type { Residents_house$key } from './__generated__/Residents_house.graphql.ts';
import { AddPersonForm } from './AddPersonForm.tsx';
import { Resident } from './Resident.tsx';

// `@refetchable` makes the compiler write a query that fetches this fragment again, through `node(id:)`.
// `@connection` joins the pages into one list. Mutations find that list in the store by its `__id`.
const fragment = graphql`
  fragment Residents_house on House
  @refetchable(queryName: "ResidentsRefetchQuery")
  @argumentDefinitions(first: { type: "Int", defaultValue: 3 }, after: { type: "String" }) {
    id
    residentCount
    residents(first: $first, after: $after) @connection(key: "Residents_residents") {
      __id
      edges { node { id ...Resident_person } }
    }
  }
`;

export function Residents(props: { house: Residents_house$key }) {
  const { data: house, hasNext, loadNext, refetch } = usePaginationFragment(fragment, props.house);
  const connectionId = house.residents.__id;
  // In a transition, React keeps the old list on the screen until the new one arrives.
  const refresh = () => startTransition(() => void refetch({}, { fetchPolicy: 'network-only' }));

  return (
    <section>
      <h2>{house.residentCount} living here</h2>
      <ul>
        {house.residents.edges.map(({ node }) => (
          <Resident key={node.id} person={node} connectionId={connectionId} />
        ))}
      </ul>
      <button type="button" disabled={!hasNext} onClick={() => loadNext(3)}>
        Show more
      </button>{' '}
      <button type="button" onClick={refresh}>
        Refresh
      </button>
      <AddPersonForm houseId={house.id} connectionId={connectionId} />
    </section>
  );
}
