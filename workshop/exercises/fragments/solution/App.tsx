// Given: one query, which spreads the fragment of each component that
// it shows.

import { graphql, useLazyLoadQuery } from 'react-relay';
import type { AppQuery } from './__generated__/AppQuery.graphql.ts';
import { Greeting } from './Greeting.tsx';
import { PersonCard } from './PersonCard.tsx';

const query = graphql`
  query AppQuery($id: Int!) {
    person(databaseId: $id) {
      ...Greeting_person
      ...PersonCard_person
    }
  }
`;

export function App({ id = 17 }) {
  const { person } = useLazyLoadQuery<AppQuery>(query, { id });
  if (!person) return null;
  return (
    <>
      <Greeting person={person} />
      <PersonCard person={person} />
    </>
  );
}
