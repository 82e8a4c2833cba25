import type { RouteObject } from 'react-router';

export const routes: RouteObject[] = [
  { path: '/class', lazy: { Component: async () => (await import('./ClassScreen.tsx')).ClassScreen } },
  // This is not under /class, which only the clerk may open. It is also shorter to type.
  { path: '/join', lazy: { Component: async () => (await import('./JoinScreen.tsx')).JoinScreen } },
];
