// Given: it spreads the fragment of HouseCard, and does not need to know
// which fields are in it.

import { graphql, useLazyLoadQuery } from 'react-relay';
import type { AppQuery } from './__generated__/AppQuery.graphql.ts';
import { HouseCard } from './HouseCard.tsx';

const query = graphql`
  query AppQuery($id: Int!) {
    house(databaseId: $id) {
      ...HouseCard_house
    }
  }
`;

export function App({ id = 7 }) {
  const { house } = useLazyLoadQuery<AppQuery>(query, { id });
  return house && <HouseCard house={house} />;
}
