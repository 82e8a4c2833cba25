import { type RouteObject, redirect } from 'react-router';
import { prefix } from '../../shared/browser/prefix.ts';
import { loadSession } from '../../shared/browser/session.ts';

export const routes: RouteObject[] = [
  {
    path: '/sandbox',
    loader: () => (prefix ? loadSession() : redirect('/')),
    lazy: { Component: async () => (await import('./SandboxScreen.tsx')).SandboxScreen },
  },
];
