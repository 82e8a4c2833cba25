// Given: there is nothing wrong with this file.

import { graphql, useLazyLoadQuery } from 'react-relay';
import type { AppQuery } from './__generated__/AppQuery.graphql.ts';
import { FamilyCard } from './FamilyCard.tsx';

const query = graphql`
  query AppQuery($id: Int!) {
    person(databaseId: $id) {
      ...FamilyCard_person
    }
  }
`;

export function App({ id = 11 }) {
  const { person } = useLazyLoadQuery<AppQuery>(query, { id });
  return person && <FamilyCard person={person} />;
}
