import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: '/class', lazy: { Component: async () => (await import('./ClassScreen.tsx')).ClassScreen } },
  // Not under /class, all of which is the clerk's. It is also less to type from a projector.
  { path: '/join', lazy: { Component: async () => (await import('./JoinScreen.tsx')).JoinScreen } },
];
