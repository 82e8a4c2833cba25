// Given: a finished component with a fragment.

import { graphql, useFragment } from 'react-relay';
import type { Greeting_person$key } from './__generated__/Greeting_person.graphql.ts';

const fragment = graphql`
  fragment Greeting_person on Person {
    fullName
  }
`;

export function Greeting(props: { person: Greeting_person$key }) {
  const person = useFragment(fragment, props.person);
  return <h1>Croeso, {person.fullName}!</h1>;
}
