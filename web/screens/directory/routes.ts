import { screen } from '../../shared/relay/screen.tsx';
import query, { type DirectoryScreenQuery } from './__generated__/DirectoryScreenQuery.graphql.ts';
import { directoryVariables } from './variables.ts';

export const routes = [
  screen<DirectoryScreenQuery>({
    path: '/people',
    query,
    variables: ({ search }) => directoryVariables(search),
    lighter: { isCounted: false },
    component: async () => (await import('./DirectoryScreen.tsx')).DirectoryScreen,
  }),
];
