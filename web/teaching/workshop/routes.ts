import type { RouteObject } from 'react-router';

// The lessons ask nothing of Relay, so these are plain lazy routes. The editor comes only with a lesson.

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
