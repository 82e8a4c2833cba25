// Declare what a card needs.
//
// 1. Read the fragment with useFragment, and put the person's fullName in the <h2>.
//    Greeting.tsx fetches fullName already. See whether that is any help to you.
// 2. In the <p>, put the name of their residence, or "No known home" if they have none.
// 3. Leave nothing in the fragment that the card does not show.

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
