import type { RouteObject } from 'react-router';

/** The routes of every feature. To add a screen, give its folder a routes.ts. */
export const screens = Object.values(
  import.meta.glob<RouteObject[]>('../{screens,teaching}/*/routes.ts', { eager: true, import: 'routes' }),
).flat();
