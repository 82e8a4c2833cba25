import { graphql, usePaginationFragment } from 'react-relay';
import { HouseCard } from '../../entities/house/HouseCard.tsx';
import { PagedList } from '../../shared/relay/PagedList.tsx';
import { Empty } from '../../shared/ui/Empty.tsx';
import type { Houses_street$key } from './__generated__/Houses_street.graphql.ts';
import { useMessages } from './messages.ts';

const fragment = graphql`
  fragment Houses_street on Street
  @refetchable(queryName: "HousesPageQuery")
  @argumentDefinitions(count: { type: "Int", defaultValue: 24 }, cursor: { type: "String" }) {
    houses(first: $count, after: $cursor) @connection(key: "Houses_houses") {
      edges {
        node {
          id
          databaseId
          number
          ...HouseCard_house @arguments(year: $year, isPast: $isPast)
        }
      }
    }
  }
`;

export function Houses({ street }: { street: Houses_street$key }) {
  const t = useMessages();
  const pages = usePaginationFragment(fragment, street);
  // `@appendEdge` puts a new house last, so sort them as the server does.
  const edges = pages.data.houses.edges.toSorted(
    ({ node: a }, { node: b }) =>
      (a.number ?? Infinity) - (b.number ?? Infinity) || a.databaseId - b.databaseId,
  );

  if (edges.length === 0) return <Empty>{t.noHouses}</Empty>;
  return (
    <PagedList className="cards houses" pages={pages} list={{ fragment, key: street, edges }} isEndless>
      {({ node }) => <HouseCard house={node} />}
    </PagedList>
  );
}
