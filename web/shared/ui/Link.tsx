import { type ComponentProps, createContext, use, useRef } from 'react';
import { Link as RouterLink } from 'react-router';

/** The delay avoids preloading every link that the pointer passes over. */
const HOVER_DELAY_MS = 60;

/** Starts loading the code and the query for a path such as "/people/1". The app provides it. */
export const PreloadContext = createContext((_to: string) => {});

/** A link that loads its screen as soon as it is hovered over, focused or touched. It works inside SVG too. */
export function Link(props: ComponentProps<typeof RouterLink> & { to: string }) {
  const preload = use(PreloadContext);
  const timer = useRef<number>(undefined);
  return (
    <RouterLink
      {...props}
      onPointerEnter={(event) => {
        timer.current = setTimeout(preload, event.pointerType === 'mouse' ? HOVER_DELAY_MS : 0, props.to);
        props.onPointerEnter?.(event);
      }}
      onPointerLeave={(event) => {
        clearTimeout(timer.current);
        props.onPointerLeave?.(event);
      }}
      onFocus={(event) => {
        preload(props.to);
        props.onFocus?.(event);
      }}
    />
  );
}
