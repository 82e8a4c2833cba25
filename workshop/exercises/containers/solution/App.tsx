// Given: it uses the container and the component with a hook in the same way.

import { graphql, useLazyLoadQuery } from 'react-relay';
import type { AppQuery } from './__generated__/AppQuery.graphql.ts';
import { NewSign } from './NewSign.tsx';
import { OldSign } from './OldSign.tsx';

const query = graphql`
  query AppQuery($id: Int!) {
    street(databaseId: $id) {
      ...NewSign_street
      ...OldSign_street
    }
  }
`;

export function App({ id = 3 }) {
  const { street } = useLazyLoadQuery<AppQuery>(query, { id });
  if (!street) return null;
  return (
    <>
      <NewSign street={street} />
      <OldSign street={street} />
    </>
  );
}
