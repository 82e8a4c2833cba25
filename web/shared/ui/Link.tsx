import { type ComponentProps, createContext, use, useRef } from 'react';
import { Link as RouterLink } from 'react-router';

/** The delay avoids preloading every link that the pointer passes over. */
const HOVER_DELAY_MS = 60;

/** Starts loading the code and the query for a path such as "/people/1". The app provides it. */
export const PreloadContext = createContext((_to: string) => {});

/** Adds to a link's address what should be kept from screen to screen, such as a search param. */
export const AddressContext = createContext((to: string) => to);

/** A link that loads its screen as soon as it is hovered over, focused or touched. It works inside SVG too. */
export function Link(props: ComponentProps<typeof RouterLink> & { to: string }) {
  const preload = use(PreloadContext);
  const to = use(AddressContext)(props.to);
  const timer = useRef<number>(undefined);
  return (
    <RouterLink
      {...props}
      to={to}
      onPointerEnter={(event) => {
        timer.current = setTimeout(preload, event.pointerType === 'mouse' ? HOVER_DELAY_MS : 0, to);
        props.onPointerEnter?.(event);
      }}
      onPointerLeave={(event) => {
        clearTimeout(timer.current);
        props.onPointerLeave?.(event);
      }}
      onFocus={(event) => {
        preload(to);
        props.onFocus?.(event);
      }}
    />
  );
}
