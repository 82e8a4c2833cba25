import { databaseId, screen } from '../../shared/relay/screen.tsx';
import query, { type PersonScreenQuery } from './__generated__/PersonScreenQuery.graphql.ts';

export const routes = [
  screen<PersonScreenQuery>({
    path: '/people/:id',
    query,
    variables: ({ params }) => ({ databaseId: databaseId(params.id) }),
    component: async () => (await import('./PersonScreen.tsx')).PersonScreen,
  }),
];
