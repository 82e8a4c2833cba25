// Given: the count of streets, above the list.

import { graphql, useLazyLoadQuery } from 'react-relay';
import type { AppQuery } from './__generated__/AppQuery.graphql.ts';
import { StreetCount } from './StreetCount.tsx';
import { Streets } from './Streets.tsx';

const query = graphql`
  query AppQuery {
    viewer {
      ...StreetCount_viewer
      ...Streets_viewer
    }
  }
`;

export function App() {
  const { viewer } = useLazyLoadQuery<AppQuery>(query, {});
  return (
    <>
      <StreetCount viewer={viewer} />
      <Streets viewer={viewer} />
    </>
  );
}
