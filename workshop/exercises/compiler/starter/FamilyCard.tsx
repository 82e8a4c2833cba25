// Fix what the compiler refuses.
// The card should show a person's full name, address and children.
// The component is right, but its fragment has four mistakes.
//
// Read each error, and fix it. The fragment has no TypeScript types until
// it compiles, so start with the errors from the Relay compiler.

import { graphql, useFragment } from 'react-relay';
import type { FamilyCard_person$key } from './__generated__/FamilyCard_person.graphql.ts';

const fragment = graphql`
  fragment Family_person on Person {
    fullname
    residence
    children: relationships {
      nodes {
        id
        name
      }
    }
  }
`;

export function FamilyCard(props: { person: FamilyCard_person$key }) {
  const person = useFragment(fragment, props.person);
  return (
    <article>
      <h2>{person.fullName}</h2>
      <p>{person.residence?.name}</p>
      <ul>
        {person.children.nodes.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ul>
    </article>
  );
}
