import { type ComponentProps, useRef } from 'react';
import { matchRoutes, parsePath, Link as RouterLink } from 'react-router';
import { screens } from '../../app/screens.ts';
import type { ScreenHandle } from '../relay/screen.tsx';

/** A pointer that is only passing over a link has left it by now. */
const LINGER_MS = 60;

/** Starts loading the code and the query of the screen at an address such as "/people/1". */
export function warmUp(to: string) {
  const { pathname = '/', search } = parsePath(to);
  for (const { route, params } of matchRoutes(screens, pathname) ?? []) {
    const handle: ScreenHandle | undefined = route.handle;
    // If this fails, the navigation will try again and say what is wrong.
    handle?.warmUp?.(params, new URLSearchParams(search)).catch(() => {});
  }
}

/** A link that loads its screen as soon as it is hovered over, focused or touched. It works inside SVG too. */
export function Link(props: ComponentProps<typeof RouterLink> & { to: string }) {
  const lingering = useRef<number>(undefined);
  return (
    <RouterLink
      {...props}
      onPointerEnter={(event) => {
        lingering.current = setTimeout(warmUp, event.pointerType === 'mouse' ? LINGER_MS : 0, props.to);
        props.onPointerEnter?.(event);
      }}
      onPointerLeave={(event) => {
        clearTimeout(lingering.current);
        props.onPointerLeave?.(event);
      }}
      onFocus={(event) => {
        warmUp(props.to);
        props.onFocus?.(event);
      }}
    />
  );
}
