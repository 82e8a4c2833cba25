// Given: a component with a query, to try your environment.

import { graphql, useLazyLoadQuery } from 'react-relay';
import type { GreetingQuery } from './__generated__/GreetingQuery.graphql.ts';

const query = graphql`
  query GreetingQuery($id: Int!) {
    person(databaseId: $id) {
      fullName
    }
  }
`;

export function Greeting({ id }: { id: number }) {
  const { person } = useLazyLoadQuery<GreetingQuery>(query, { id });
  return <h1>Hello, {person?.fullName ?? 'stranger'}</h1>;
}
