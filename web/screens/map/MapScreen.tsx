import { useState } from 'react';
import { graphql, usePreloadedQuery, useQueryLoader } from 'react-relay';
import { Navigate, useLocation } from 'react-router';
import { usePresentYear } from '../../entities/village/context.ts';
import { YearProvider } from '../../entities/village/YearProvider.tsx';
import { inYear } from '../../entities/village/year.ts';
import type { ScreenProps } from '../../shared/relay/screen.tsx';
import type { MapScreenQuery } from './__generated__/MapScreenQuery.graphql.ts';
import { MapLayout } from './MapLayout.tsx';
import { firstOnScreen, variablesFor } from './on-screen.ts';
import { openingYear } from './timeline/opening-year.ts';
import { YearSlider } from './timeline/YearSlider.tsx';

const query = graphql`
  query MapScreenQuery(
    $year: Int
    $plots: [Int!]!
    $detailedPlots: [Int!]!
    $distantPlots: [Int!] = []
    $sites: [Int!]!
    $withMembers: Boolean = true
    $person: Int!
    $language: Language!
  ) @throwOnFieldError {
    viewer { ...VillageProvider_viewer }
    population {
      ...YearSlider_population
    }
    ...openingYear_query
    ...MapLayout_query
  }
`;

/** The village in one year. The route loads the first, and the slider refetches the query with another `$year`. */
export function MapScreen(props: ScreenProps<MapScreenQuery>) {
  const [refetched, loadQuery] = useQueryLoader<MapScreenQuery>(query, props.queryRef);
  const queryRef = refetched ?? props.queryRef;
  // Wait for the whole answer. A street that was rendered sooner would send a request of its own.
  const data = usePreloadedQuery<MapScreenQuery>(query, queryRef, { UNSTABLE_renderPolicy: 'full' });
  const [onScreen] = useState(firstOnScreen);

  function loadYear(year: number | null) {
    loadQuery({ ...queryRef.variables, ...variablesFor(onScreen), year });
  }

  const { pathname, search } = useLocation();
  const asked = queryRef.variables.year ?? null;
  const year = openingYear(data, asked, usePresentYear());
  if (year !== asked) return <Navigate to={inYear(pathname + search, year)} replace />;

  return (
    <YearProvider year={year}>
      <MapLayout query={data} onScreen={onScreen}>
        {data.population && <YearSlider population={data.population} loadYear={loadYear} />}
      </MapLayout>
    </YearProvider>
  );
}
