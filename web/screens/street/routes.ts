import { yearVariables } from '../../entities/village/year.ts';
import { databaseId, screen } from '../../shared/relay/screen.tsx';
import streetQuery, { type StreetScreenQuery } from './__generated__/StreetScreenQuery.graphql.ts';
import streetsQuery, { type StreetsScreenQuery } from './__generated__/StreetsScreenQuery.graphql.ts';

export const routes = [
  screen<StreetsScreenQuery>({
    path: '/streets',
    query: streetsQuery,
    variables: () => ({}),
    component: async () => (await import('./StreetsScreen.tsx')).StreetsScreen,
  }),
  screen<StreetScreenQuery>({
    path: '/streets/:id',
    query: streetQuery,
    variables: ({ params, search }) => ({ databaseId: databaseId(params.id), ...yearVariables(search) }),
    component: async () => (await import('./StreetScreen.tsx')).StreetScreen,
  }),
];
