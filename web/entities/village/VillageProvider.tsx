import { type ReactNode, useMemo } from 'react';
import { graphql, useFragment } from 'react-relay';
import { Navigate, useLocation } from 'react-router';
import { useLiveUpdates } from '../event/useLiveUpdates.ts';
import type { VillageProvider_viewer$key } from './__generated__/VillageProvider_viewer.graphql.ts';
import { VillageContext } from './context.ts';
import { YearProvider } from './YearProvider.tsx';
import { inYear, pastYear, showsYears } from './year.ts';

/** Provides what every screen needs to know of the village, and keeps the store up to date. */
export function VillageProvider(props: { viewer: VillageProvider_viewer$key; children: ReactNode }) {
  const viewer = useFragment(
    graphql`
      fragment VillageProvider_viewer on Viewer {
        villageName
        canEdit
        version
        presentYear
      }
    `,
    props.viewer,
  );
  useLiveUpdates(viewer);
  const presentYear = viewer.presentYear ?? new Date().getFullYear();
  const { villageName: name, canEdit } = viewer;
  const village = useMemo(() => ({ name, canEdit, presentYear }), [name, canEdit, presentYear]);

  const { pathname, search } = useLocation();
  const params = new URLSearchParams(showsYears(pathname) ? search : '');
  const asked = pastYear(params);
  const year = asked !== null && asked < presentYear ? asked : null;

  return (
    <VillageContext value={village}>
      {/* Anything but a past year is dropped from the address. */}
      {params.has('year') && year === null && <Navigate to={inYear(pathname + search, null)} replace />}
      <YearProvider year={year}>{props.children}</YearProvider>
    </VillageContext>
  );
}
