import { pastYear } from '../../entities/village/year.ts';
import { databaseId, screen } from '../../shared/relay/screen.tsx';
import query, { type MapScreenQuery } from './__generated__/MapScreenQuery.graphql.ts';
import { FIRST_PLOTS, FIRST_SITES, homePlots } from './land/plan.ts';

const plots = homePlots();

export const routes = [
  screen<MapScreenQuery>({
    path: '/',
    query,
    variables: ({ search, language }) => ({
      year: pastYear(search),
      plots,
      detailedPlots: FIRST_PLOTS,
      sites: FIRST_SITES,
      person: databaseId(search.get('person')),
      language,
    }),
    component: async () => (await import('./MapScreen.tsx')).MapScreen,
  }),
];
