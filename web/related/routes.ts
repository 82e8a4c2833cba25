import type { RouteObject } from 'react-router';
import { databaseId, screen } from '../relay/screen.tsx';
import query, { type RelatedScreenQuery } from './__generated__/RelatedScreenQuery.graphql.ts';

export const routes: RouteObject[] = [
  screen<RelatedScreenQuery>({
    path: '/related',
    query,
    variables({ search }) {
      const [from, to] = [databaseId(search.get('from')), databaseId(search.get('to'))];
      // The one place where the client makes a global id, which it should otherwise treat as opaque:
      // `kinship` takes nothing else, and to look one up would cost this screen a second query.
      return { from, to, toId: btoa(`Person:${Math.max(to, 0)}`) };
    },
    component: async () => (await import('./RelatedScreen.tsx')).RelatedScreen,
  }),
];
