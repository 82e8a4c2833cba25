import { graphql, usePaginationFragment } from 'react-relay';
import { PagedList } from '../../shared/relay/PagedList.tsx';
import { Link } from '../../shared/ui/Link.tsx';
import type { Results_query$key } from './__generated__/Results_query.graphql.ts';
import { addressOf } from './address.ts';
import { useMessages } from './messages.ts';
import { Result } from './Result.tsx';

const fragment = graphql`
  fragment Results_query on Query
  @refetchable(queryName: "ResultsPageQuery")
  @argumentDefinitions(count: { type: "Int", defaultValue: 36 }, cursor: { type: "String" }) {
    search(q: $q, first: $count, after: $cursor) @connection(key: "Results_search") {
      edges {
        node {
          ... on Node {
            id
          }
          ...address_result
          ...Result_result
        }
      }
    }
  }
`;

export function Results({ query }: { query: Results_query$key }) {
  const t = useMessages();
  const pages = usePaginationFragment(fragment, query);
  const { edges } = pages.data.search;

  return (
    <PagedList label={t.results} pages={pages} list={{ fragment, key: query, edges }} isEndless>
      {({ node }) => (
        <Link to={addressOf(node)} className="card link-card">
          <Result result={node} size={60} />
        </Link>
      )}
    </PagedList>
  );
}
