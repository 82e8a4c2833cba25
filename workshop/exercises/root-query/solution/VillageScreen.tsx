// Load a screen from the viewer.
//
// 1. Give the query a variable, $count. Ask the viewer for the first $count
//    of its allStreets, as well as its villageName.
// 2. In loadVillage, start the request with loadQuery, and return the result.
// 3. In Village, read the data with usePreloadedQuery. Show the village's
//    name in the <h1>, and each street's name in an <li> with a key.
// 4. Make VillageScreen show "Loading" until the answer comes.

import { Suspense } from 'react';
import {
  graphql,
  loadQuery,
  type PreloadedQuery,
  usePreloadedQuery,
} from 'react-relay';
import type { IEnvironment } from 'relay-runtime';
import type { VillageScreenQuery } from './__generated__/VillageScreenQuery.graphql.ts';

const query = graphql`
  query VillageScreenQuery($count: Int!) {
    viewer {
      villageName
      allStreets(first: $count) {
        nodes {
          id
          name
        }
      }
    }
  }
`;

export function loadVillage(environment: IEnvironment, count: number) {
  return loadQuery<VillageScreenQuery>(environment, query, { count });
}

interface Props {
  queryRef: PreloadedQuery<VillageScreenQuery>;
}

function Village({ queryRef }: Props) {
  const { viewer } = usePreloadedQuery<VillageScreenQuery>(query, queryRef);
  return (
    <section>
      <h1>{viewer.villageName}</h1>
      <ul>
        {viewer.allStreets.nodes.map((street) => (
          <li key={street.id}>{street.name}</li>
        ))}
      </ul>
    </section>
  );
}

export function VillageScreen({ queryRef }: Props) {
  return (
    <Suspense fallback={<p>Loading…</p>}>
      <Village queryRef={queryRef} />
    </Suspense>
  );
}
