import { atom } from 'nanostores';
import { useLayoutEffect } from 'react';
import { graphql, useFragment } from 'react-relay';
import type { present_viewer$key } from './__generated__/present_viewer.graphql.ts';
import { presentOf } from './looks.ts';

/** The year from which ages are counted. */
export const presentYear = atom(new Date().getFullYear());

/** Keeps `presentYear` up to date with the village. */
export function useFindPresent(viewer: present_viewer$key) {
  const { livingBirthYears } = useFragment(
    graphql`
      fragment present_viewer on Viewer {
        livingBirthYears {
          earliest
          latest
        }
      }
    `,
    viewer,
  );
  const year = presentOf(livingBirthYears.earliest, livingBirthYears.latest);
  useLayoutEffect(() => presentYear.set(year), [year]);
}
