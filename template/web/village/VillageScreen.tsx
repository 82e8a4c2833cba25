import { graphql, useSubscription } from 'react-relay';
import { Form, type LoaderFunctionArgs, useSearchParams } from 'react-router';
import { preload, useRouteQuery } from '../route-query.ts';
import type { VillageScreenQuery } from './__generated__/VillageScreenQuery.graphql.ts';
import { HouseCard } from './HouseCard.tsx';
import { SearchResult } from './SearchResult.tsx';

const query = graphql`
  query VillageScreenQuery($text: String!) {
    houses { id ...HouseCard_house }
    search(text: $text) { ... on Node { id } ...SearchResult_result }
  }
`;

// Relay finds each house in its store by id, so the cards update with no more code.
const subscription = graphql`
  subscription VillageScreenSubscription {
    houseChanged { ...HouseCard_house }
  }
`;
const liveHouses = { subscription, variables: {} };

export const loadVillage = ({ request }: LoaderFunctionArgs) =>
  preload<VillageScreenQuery>(query, { text: new URL(request.url).searchParams.get('text') ?? '' });

export function VillageScreen() {
  const data = useRouteQuery<VillageScreenQuery>(query);
  const text = useSearchParams()[0].get('text') ?? '';
  useSubscription(liveHouses);

  return (
    <>
      <h1>Houses</h1>
      <div className="cards">
        {data.houses.map((house) => (
          <HouseCard key={house.id} house={house} />
        ))}
      </div>
      <Form key={text}>
        <input name="text" aria-label="Search" placeholder="A person or a house" defaultValue={text} />
        <button type="submit">Search</button>
      </Form>
      {text && data.search.length === 0 && <p>Nothing was found.</p>}
      <ul>
        {data.search.map((result) => (
          <SearchResult key={result.id} result={result} />
        ))}
      </ul>
    </>
  );
}
