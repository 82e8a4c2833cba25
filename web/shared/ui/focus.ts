/** Starts the keyboard, and a screen reader, from the top of the screen. */
export function focusHeading() {
  const heading = document.querySelector<HTMLElement>('main h1[tabindex]');
  (heading ?? document.querySelector('main'))?.focus({ preventScroll: true });
}

/** For when the focus may have been on something that is gone, such as "Marry" after a wedding. */
export function rescueFocus() {
  // A closing dialog has one frame in which to give the focus back by itself.
  requestAnimationFrame(() =>
    requestAnimationFrame(() => document.activeElement === document.body && focusHeading()),
  );
}
