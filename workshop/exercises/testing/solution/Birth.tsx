// Given: the component to test.

import { graphql, useLazyLoadQuery } from 'react-relay';
import type { BirthQuery } from './__generated__/BirthQuery.graphql.ts';

const query = graphql`
  query BirthQuery($id: Int!) {
    person(databaseId: $id) @required(action: THROW) {
      name
      birthYear
    }
  }
`;

export function Birth({ id }: { id: number }) {
  const { name, birthYear } = useLazyLoadQuery<BirthQuery>(query, {
    id,
  }).person;
  if (birthYear === null) return <p>Nobody knows when {name} was born.</p>;
  return <p>{`${name} was born in ${birthYear}.`}</p>;
}
