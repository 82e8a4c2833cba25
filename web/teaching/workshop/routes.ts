import type { RouteObject } from 'react-router';

// The lessons do not use Relay, so these are plain lazy routes. Only a lesson loads the editor.

export const routes: RouteObject[] = [
  {
    path: '/workshop',
    lazy: { Component: async () => (await import('./ContentsScreen.tsx')).ContentsScreen },
  },
  {
    path: '/workshop/:part/:slug',
    loader: async ({ params }) => (await import('./contents.ts')).loadLesson(`${params.part}/${params.slug}`),
    lazy: { Component: async () => (await import('./LessonScreen.tsx')).LessonScreen },
  },
];
