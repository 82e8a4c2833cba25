// Given: the heading reads the street's name from the store. The form does
// not pass the name to it.

import { graphql, useLazyLoadQuery } from 'react-relay';
import type { AppQuery } from './__generated__/AppQuery.graphql.ts';
import { RenameForm } from './RenameForm.tsx';

const query = graphql`
  query AppQuery($id: Int!) {
    street(databaseId: $id) {
      id
      name
    }
  }
`;

export function App({ id = 1 }) {
  const { street } = useLazyLoadQuery<AppQuery>(query, { id });
  if (!street) return null;
  return (
    <section>
      <h1>{street.name}</h1>
      <RenameForm streetId={street.id} />
    </section>
  );
}
