import { databaseId, screen } from '../../shared/relay/screen.tsx';
import query, { type MapScreenQuery } from './__generated__/MapScreenQuery.graphql.ts';
import { FIRST_PLOTS, homePlots } from './land/plan.ts';

const plots = homePlots();

export const routes = [
  screen<MapScreenQuery>({
    path: '/',
    query,
    variables: ({ search, language }) => ({
      plots,
      firstPlots: FIRST_PLOTS,
      person: databaseId(search.get('person')),
      language,
    }),
    component: async () => (await import('./MapScreen.tsx')).MapScreen,
  }),
];
