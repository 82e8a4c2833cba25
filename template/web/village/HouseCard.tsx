import { graphql, useFragment } from 'react-relay';
import { Link } from 'react-router';
import type { HouseCard_house$key } from './__generated__/HouseCard_house.graphql.ts';

const fragment = graphql`
  fragment HouseCard_house on House { id name residentCount }
`;

export function HouseCard(props: { house: HouseCard_house$key }) {
  const house = useFragment(fragment, props.house);
  return (
    <Link to={`/houses/${house.id}`}>
      <strong>{house.name}</strong> <small>{house.residentCount} living here</small>
    </Link>
  );
}
