// Given: a person's screen. Its own fields should be fetched only once.

import { graphql, useLazyLoadQuery } from 'react-relay';
import type { AppQuery } from './__generated__/AppQuery.graphql.ts';
import { Relatives } from './Relatives.tsx';

const query = graphql`
  query AppQuery($id: Int!) {
    person(databaseId: $id) {
      fullName
      birthYear
      ...Relatives_person
    }
  }
`;

export function App({ id = 11 }) {
  const { person } = useLazyLoadQuery<AppQuery>(query, { id });
  if (!person) return null;
  return (
    <>
      <h1>{person.fullName}</h1>
      <p>Born {person.birthYear}</p>
      <Relatives person={person} />
    </>
  );
}
