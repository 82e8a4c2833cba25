import { databaseId, screen } from '../../shared/relay/screen.tsx';
import query, { type TreeScreenQuery } from './__generated__/TreeScreenQuery.graphql.ts';
import { depthOf } from './depth.ts';

export const routes = [
  screen<TreeScreenQuery>({
    path: '/people/:id/tree',
    query,
    variables: ({ params, search }) => ({ id: databaseId(params.id), ...depthOf(search) }),
    component: async () => (await import('./TreeScreen.tsx')).TreeScreen,
  }),
];
