import { matchRoutes, parsePath, type RouteObject } from 'react-router';
import type { ScreenHandle } from '../shared/relay/screen.tsx';

/** The routes of every screen. To add a screen, give its folder a routes.ts. */
export const screens = Object.values(
  import.meta.glob<RouteObject[]>('../{screens,teaching}/*/routes.ts', { eager: true, import: 'routes' }),
).flat();

export async function preloadScreen(to: string) {
  const { pathname = '/', search } = parsePath(to);
  for (const { route, params } of matchRoutes(screens, pathname) ?? []) {
    const handle: ScreenHandle | undefined = route.handle;
    // If this fails, the navigation will try again and show the error.
    await handle?.preload?.(params, new URLSearchParams(search)).catch(() => {});
  }
}
