// Given: a finished card.

import { graphql, useFragment } from 'react-relay';
import type { PersonCard_person$key } from './__generated__/PersonCard_person.graphql.ts';

const fragment = graphql`
  fragment PersonCard_person on Person {
    fullName
    birthYear
  }
`;

export function PersonCard(props: { person: PersonCard_person$key }) {
  const { fullName, birthYear } = useFragment(fragment, props.person);
  return (
    <article>
      <h3>{fullName}</h3>
      {birthYear != null && <p>Born {birthYear}</p>}
    </article>
  );
}
