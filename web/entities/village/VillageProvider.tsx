import { type ReactNode, useLayoutEffect, useMemo } from 'react';
import { graphql, useFragment } from 'react-relay';
import { useLiveUpdates } from '../event/useLiveUpdates.ts';
import { presentOf } from '../portrait/looks.ts';
import { presentYear } from '../portrait/present.ts';
import type { VillageProvider_viewer$key } from './__generated__/VillageProvider_viewer.graphql.ts';
import { VillageContext } from './context.ts';

/** Provides what every screen needs to know of the village, and keeps the store up to date. */
export function VillageProvider(props: { viewer: VillageProvider_viewer$key; children: ReactNode }) {
  const viewer = useFragment(
    graphql`
      fragment VillageProvider_viewer on Viewer {
        villageName
        canEdit
        version
        livingBirthYears { earliest latest }
      }
    `,
    props.viewer,
  );
  useLiveUpdates(viewer);
  const year = presentOf(viewer.livingBirthYears.earliest, viewer.livingBirthYears.latest);
  useLayoutEffect(() => presentYear.set(year), [year]);
  const { villageName: name, canEdit } = viewer;
  const village = useMemo(() => ({ name, canEdit }), [name, canEdit]);

  return <VillageContext value={village}>{props.children}</VillageContext>;
}
