import { graphql, usePaginationFragment } from 'react-relay';
import { StreetCard } from '../../entities/street/StreetCard.tsx';
import { useMessages } from '../../shared/language/language.ts';
import { MorePages } from '../../shared/relay/MorePages.tsx';
import { Empty } from '../../shared/ui/Empty.tsx';
import type { StreetList_query$key } from './__generated__/StreetList_query.graphql.ts';
import { messages } from './messages.ts';

const fragment = graphql`
  fragment StreetList_query on Query
  @refetchable(queryName: "StreetListPageQuery")
  @argumentDefinitions(count: { type: "Int", defaultValue: 24 }, cursor: { type: "String" }) {
    allStreets(first: $count, after: $cursor, orderBy: [{ field: name }]) @connection(key: "StreetList_allStreets", filters: []) {
      edges {
        node {
          id
          ...StreetCard_street
        }
      }
    }
  }
`;

export function StreetList({ query }: { query: StreetList_query$key }) {
  const t = useMessages(messages);
  const pages = usePaginationFragment(fragment, query);
  const { edges } = pages.data.allStreets;

  if (edges.length === 0) return <Empty>{t.noStreets}</Empty>;
  return (
    <>
      <ul className="cards streets">
        {edges.map(({ node }) => (
          <li key={node.id}>
            <StreetCard street={node} />
          </li>
        ))}
      </ul>
      <MorePages pages={pages} list={{ fragment, key: query, length: edges.length }} isEndless />
    </>
  );
}
