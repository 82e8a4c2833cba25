import { graphql, usePaginationFragment } from 'react-relay';
import { useMessages } from '../../shared/language/language.ts';
import { MorePages } from '../../shared/relay/MorePages.tsx';
import { Link } from '../../shared/ui/Link.tsx';
import type { Results_query$key } from './__generated__/Results_query.graphql.ts';
import { addressOf } from './address.ts';
import { messages } from './messages.ts';
import { Result } from './Result.tsx';

const fragment = graphql`
  fragment Results_query on Query
  @refetchable(queryName: "ResultsPageQuery")
  @argumentDefinitions(count: { type: "Int", defaultValue: 36 }, cursor: { type: "String" }) {
    search(q: $q, first: $count, after: $cursor) @connection(key: "Results_search") {
      edges {
        node {
          ...address_result
          ...Result_result
        }
      }
    }
  }
`;

export function Results({ query }: { query: Results_query$key }) {
  const t = useMessages(messages);
  const pages = usePaginationFragment(fragment, query);
  const { edges } = pages.data.search;

  return (
    <>
      <ul className="cards" aria-label={t.results}>
        {edges.map(({ node }) => (
          <li key={addressOf(node)}>
            <Link to={addressOf(node)} className="card link-card">
              <Result result={node} size={60} />
            </Link>
          </li>
        ))}
      </ul>
      <MorePages pages={pages} list={{ fragment, key: query, length: edges.length }} isEndless />
    </>
  );
}
