import { atom } from 'nanostores';
import { useLayoutEffect } from 'react';
import { graphql, useFragment } from 'react-relay';
import type { present_query$key } from './__generated__/present_query.graphql.ts';
import { presentOf } from './looks.ts';

/** The year from which ages are counted. */
export const presentYear = atom(new Date().getFullYear());

/** Keeps `presentYear` up to date with the village. */
export function useFindPresent(query: present_query$key) {
  const { eldest, youngest } = useFragment(
    graphql`
      fragment present_query on Query {
        eldest: allPeople(
          first: 1
          filter: { isLiving: true }
          orderBy: [{ field: birthYear }]
        ) {
          nodes {
            birthYear
          }
        }
        youngest: allPeople(
          first: 1
          filter: { isLiving: true }
          orderBy: [{ field: birthYear, direction: desc }]
        ) {
          nodes {
            birthYear
          }
        }
      }
    `,
    query,
  );
  const year = presentOf(eldest.nodes[0]?.birthYear, youngest.nodes[0]?.birthYear);
  useLayoutEffect(() => presentYear.set(year), [year]);
}
