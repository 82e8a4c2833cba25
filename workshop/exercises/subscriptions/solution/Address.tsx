// Given: where a person lives.

import { graphql, useFragment } from 'react-relay';
import type { Address_person$key } from './__generated__/Address_person.graphql.ts';

const fragment = graphql`
  fragment Address_person on Person {
    name
    residence {
      name
    }
  }
`;

export function Address(props: { person: Address_person$key }) {
  const { name, residence } = useFragment(fragment, props.person);
  return (
    <h1>
      {name} lives at {residence?.name}
    </h1>
  );
}
