import { graphql, usePaginationFragment } from 'react-relay';
import { HouseCard } from '../../entities/house/HouseCard.tsx';
import { useMessages } from '../../shared/language/language.ts';
import { MorePages } from '../../shared/relay/MorePages.tsx';
import { Empty } from '../../shared/ui/Empty.tsx';
import type { Houses_street$key } from './__generated__/Houses_street.graphql.ts';
import { messages } from './messages.ts';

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
  const t = useMessages(messages);
  const pages = usePaginationFragment(fragment, street);
  // `@appendEdge` puts a new house last, so sort them as the server does.
  const edges = pages.data.houses.edges.toSorted(
    ({ node: a }, { node: b }) =>
      (a.number ?? Infinity) - (b.number ?? Infinity) || a.databaseId - b.databaseId,
  );

  if (edges.length === 0) return <Empty>{t.noHouses}</Empty>;
  return (
    <>
      <ul className="cards houses">
        {edges.map(({ node }) => (
          <li key={node.id}>
            <HouseCard house={node} />
          </li>
        ))}
      </ul>
      <MorePages pages={pages} list={{ fragment, key: street, length: edges.length }} isEndless />
    </>
  );
}
