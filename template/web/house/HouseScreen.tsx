import { graphql } from 'react-relay';
import type { LoaderFunctionArgs } from 'react-router';
import { preload, useRouteQuery } from '../route-query.ts';
import type { HouseScreenQuery } from './__generated__/HouseScreenQuery.graphql.ts';
import { Residents } from './Residents.tsx';

const query = graphql`
  query HouseScreenQuery($id: ID!) {
    node(id: $id) {
      ... on House @alias(as: "house") {
        name
        ...Residents_house
      }
    }
  }
`;

export const loadHouse = ({ params }: LoaderFunctionArgs) =>
  preload<HouseScreenQuery>(query, { id: params.id ?? '' });

export function HouseScreen() {
  const data = useRouteQuery<HouseScreenQuery>(query);
  const house = data.node?.house;
  if (!house) return <h1>There is no such house</h1>;
  return (
    <>
      <h1>{house.name}</h1>
      <Residents house={house} />
    </>
  );
}
