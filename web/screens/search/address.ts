import { graphql, readInlineData } from 'relay-runtime';
import type { address_result$key } from './__generated__/address_result.graphql.ts';

// `@inline` lets a plain function have a fragment of its own, as a component would.
const fragment = graphql`
  fragment address_result on Anything @inline {
    __typename
    ... on Person {
      databaseId
    }
    ... on House {
      databaseId
    }
    ... on Street {
      databaseId
    }
  }
`;

const FOLDERS = { Person: 'people', House: 'houses', Street: 'streets' };

/** The path of a search result's screen. */
export function addressOf(key: address_result$key): string {
  const result = readInlineData(fragment, key);
  return result.__typename === '%other' ? '/' : `/${FOLDERS[result.__typename]}/${result.databaseId}`;
}

export const searchAddress = (q: string) => `/search?${new URLSearchParams({ q })}`;
