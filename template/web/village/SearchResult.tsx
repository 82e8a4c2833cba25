import { graphql, useFragment } from 'react-relay';
import { Link } from 'react-router';
import type { SearchResult_result$key } from './__generated__/SearchResult_result.graphql.ts';

const fragment = graphql`
  fragment SearchResult_result on SearchResult {
    __typename
    ... on House { id name }
    ... on Person { name house { id name } }
  }
`;

export function SearchResult(props: { result: SearchResult_result$key }) {
  const result = useFragment(fragment, props.result);
  // Relay's types allow for a member that the server adds to the union later.
  if (result.__typename === '%other') return null;
  const house = result.__typename === 'Person' ? result.house : result;
  return (
    <li>
      <Link to={`/houses/${house.id}`}>{result.name}</Link>
      <small>{result.__typename === 'Person' ? `lives at ${house.name}` : 'a house'}</small>
    </li>
  );
}
