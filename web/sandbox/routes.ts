import { type RouteObject, redirect } from 'react-router';
import { prefix } from '../app/prefix.ts';
import { loadSession } from '../app/session.ts';

export const routes: RouteObject[] = [
  {
    path: '/sandbox',
    loader: () => (prefix ? loadSession() : redirect('/')),
    lazy: { Component: async () => (await import('./SandboxScreen.tsx')).SandboxScreen },
  },
];
