// Given: it fetches the first page. Villagers fetches the others.

import { graphql, useLazyLoadQuery } from 'react-relay';
import type { AppQuery } from './__generated__/AppQuery.graphql.ts';
import { Villagers } from './Villagers.tsx';

const query = graphql`
  query AppQuery {
    viewer {
      ...Villagers_viewer
    }
  }
`;

export function App() {
  const { viewer } = useLazyLoadQuery<AppQuery>(query, {});
  return <Villagers viewer={viewer} />;
}
