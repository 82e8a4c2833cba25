import { databaseId, screen } from '../../shared/relay/screen.tsx';
import query, { type RelatedScreenQuery } from './__generated__/RelatedScreenQuery.graphql.ts';

export const routes = [
  screen<RelatedScreenQuery>({
    path: '/related',
    query,
    variables: ({ search }) => ({ from: databaseId(search.get('from')), to: databaseId(search.get('to')) }),
    component: async () => (await import('./RelatedScreen.tsx')).RelatedScreen,
  }),
];
