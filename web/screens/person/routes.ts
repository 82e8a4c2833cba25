import { yearVariables } from '../../entities/village/year.ts';
import { databaseId, screen } from '../../shared/relay/screen.tsx';
import query, { type PersonScreenQuery } from './__generated__/PersonScreenQuery.graphql.ts';

export const routes = [
  screen<PersonScreenQuery>({
    path: '/people/:id',
    query,
    variables: ({ params, search }) => ({ databaseId: databaseId(params.id), ...yearVariables(search) }),
    component: async () => (await import('./PersonScreen.tsx')).PersonScreen,
  }),
];
