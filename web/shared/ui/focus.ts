/** Moves the focus to the screen's heading, for keyboard and screen reader users. */
export function focusHeading() {
  const heading = document.querySelector<HTMLElement>('main h1[tabindex]');
  (heading ?? document.querySelector('main'))?.focus({ preventScroll: true });
}

/** Focuses the heading if the focused element has been removed, such as "Marry" after a wedding. */
export function rescueFocus() {
  // Wait two frames, because a closing dialog may restore the focus itself.
  requestAnimationFrame(() =>
    requestAnimationFrame(() => document.activeElement === document.body && focusHeading()),
  );
}
