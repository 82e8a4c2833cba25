// Declare what a card needs.
//
// 1. Read the fragment with useFragment, and show the person's fullName in
//    the <h2>. Greeting.tsx already fetches fullName. Can you use it here
//    without asking for it yourself?
// 2. In the <p>, show the name of their residence. If they have none, show
//    "No known home".
// 3. Remove from the fragment any field that the card does not show.

import { graphql, useFragment } from 'react-relay';
import type { PersonCard_person$key } from './__generated__/PersonCard_person.graphql.ts';

const fragment = graphql`
  fragment PersonCard_person on Person {
    fullName
    residence {
      name
    }
  }
`;

export function PersonCard(props: { person: PersonCard_person$key }) {
  const person = useFragment(fragment, props.person);
  return (
    <article>
      <h2>{person.fullName}</h2>
      <p>{person.residence?.name ?? 'No known home'}</p>
    </article>
  );
}
