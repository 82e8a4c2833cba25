// Load a screen from the viewer.
//
// 1. Make the query ask the viewer for its villageName, and for the first $count of its allStreets.
// 2. loadVillage starts the request, with loadQuery, and returns the reference that it gets.
// 3. Village reads that with usePreloadedQuery: the name in the <h1>, and each street's in an <li>.
// 4. Until the answer comes, VillageScreen shows "Loading".

import { Suspense } from 'react';
import { graphql, loadQuery, type PreloadedQuery, usePreloadedQuery } from 'react-relay';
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
