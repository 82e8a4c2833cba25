import { yearVariables } from '../../entities/village/year.ts';
import { databaseId, screen } from '../../shared/relay/screen.tsx';
import query, { type HouseScreenQuery } from './__generated__/HouseScreenQuery.graphql.ts';

export const routes = [
  screen<HouseScreenQuery>({
    path: '/houses/:id',
    query,
    variables: ({ params, search }) => ({ databaseId: databaseId(params.id), ...yearVariables(search) }),
    component: async () => (await import('./HouseScreen.tsx')).HouseScreen,
  }),
];
