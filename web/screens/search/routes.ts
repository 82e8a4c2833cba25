import { screen } from '../../shared/relay/screen.tsx';
import query, { type SearchScreenQuery } from './__generated__/SearchScreenQuery.graphql.ts';

export const routes = [
  screen<SearchScreenQuery>({
    path: '/search',
    query,
    variables: ({ search }) => ({ q: search.get('q') ?? '' }),
    component: async () => (await import('./SearchScreen.tsx')).SearchScreen,
  }),
];
