import { type ComponentProps, createContext, type MouseEvent, type PointerEvent, use, useRef } from 'react';
import { Link as RouterLink } from 'react-router';

/** The delay avoids preloading every link that the pointer passes over. */
const HOVER_DELAY_MS = 60;

/** Starts loading the code and the query for a path such as "/people/1". The app provides it. */
export const PreloadContext = createContext((_to: string) => {});

/** Adds to a link's address what should be kept from screen to screen, such as a search param. */
export const AddressContext = createContext((to: string) => to);

/** A click with a key held down asks for a new tab or the like, so it is left to the browser. */
export const isModified = (click: MouseEvent) =>
  click.metaKey || click.ctrlKey || click.shiftKey || click.altKey;

/** Handlers that load a link's screen as soon as it is hovered over, focused or touched. */
export function usePreloadHandlers(to: string) {
  const preload = use(PreloadContext);
  const timer = useRef<number>(undefined);
  return {
    onPointerEnter({ pointerType }: PointerEvent) {
      timer.current = setTimeout(preload, pointerType === 'mouse' ? HOVER_DELAY_MS : 0, to);
    },
    onPointerLeave: () => clearTimeout(timer.current),
    onFocus: () => preload(to),
  };
}

type Props = Omit<ComponentProps<typeof RouterLink>, keyof ReturnType<typeof usePreloadHandlers>>;

/** A link that preloads its screen. It works inside SVG too. */
export function Link(props: Props & { to: string }) {
  const to = use(AddressContext)(props.to);
  return <RouterLink {...props} {...usePreloadHandlers(to)} to={to} />;
}
