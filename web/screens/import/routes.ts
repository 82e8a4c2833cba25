import type { RouteObject } from 'react-router';
import { loadSession } from '../../shared/browser/session.ts';

export const routes: RouteObject[] = [
  {
    path: '/import',
    loader: loadSession,
    lazy: { Component: async () => (await import('./ImportScreen.tsx')).ImportScreen },
  },
];
