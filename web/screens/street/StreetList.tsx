import { graphql, usePaginationFragment } from 'react-relay';
import { StreetCard } from '../../entities/street/StreetCard.tsx';
import { PagedList } from '../../shared/relay/PagedList.tsx';
import { Empty } from '../../shared/ui/Empty.tsx';
import type { StreetList_query$key } from './__generated__/StreetList_query.graphql.ts';
import { useMessages } from './messages.ts';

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
  const t = useMessages();
  const pages = usePaginationFragment(fragment, query);
  const { edges } = pages.data.allStreets;

  if (edges.length === 0) return <Empty>{t.noStreets}</Empty>;
  return (
    <PagedList className="cards streets" pages={pages} list={{ fragment, key: query, edges }} isEndless>
      {({ node }) => <StreetCard street={node} />}
    </PagedList>
  );
}
