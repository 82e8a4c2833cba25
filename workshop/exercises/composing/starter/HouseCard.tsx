// Build a house from cards.
//
// 1. Under the heading, show a <PersonCard person={…} /> for every resident.
//    `residents` is a connection, so the people are in
//    `residents { nodes { … } }`.
// 2. Give each card a React `key`.
// 3. Do not ask for the fields that PersonCard shows. It asks for its own.

import { graphql, useFragment } from 'react-relay';
import type { HouseCard_house$key } from './__generated__/HouseCard_house.graphql.ts';
import { PersonCard } from './PersonCard.tsx';

const fragment = graphql`
  fragment HouseCard_house on House {
    name
  }
`;

export function HouseCard(props: { house: HouseCard_house$key }) {
  const house = useFragment(fragment, props.house);
  return (
    <section>
      <h2>{house.name}</h2>
    </section>
  );
}
