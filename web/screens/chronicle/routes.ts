import { screen } from '../../shared/relay/screen.tsx';
import query, { type ChronicleScreenQuery } from './__generated__/ChronicleScreenQuery.graphql.ts';

export const routes = [
  screen<ChronicleScreenQuery>({
    path: '/chronicle',
    query,
    variables: () => ({}),
    component: async () => (await import('./ChronicleScreen.tsx')).ChronicleScreen,
  }),
];
