// Given: who lives in a house.

import { graphql, useFragment } from 'react-relay';
import type { Household_house$key } from './__generated__/Household_house.graphql.ts';

const fragment = graphql`
  fragment Household_house on House {
    residents {
      nodes {
        name
      }
    }
  }
`;

export function Household(props: { house: Household_house$key }) {
  const { residents } = useFragment(fragment, props.house);
  return (
    <h3>{residents.nodes.map(({ name }) => name).join(', ') || 'Empty'}</h3>
  );
}
