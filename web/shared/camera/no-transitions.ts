// vite.config.ts puts this in place of d3-transition, which adds 5 kB. The camera glides with CSS, so d3-zoom
// starts no transition, but it still asks to interrupt one.

import { type Selection, selection } from 'd3-selection';

export function interrupt() {}

selection.prototype.interrupt = function (this: Selection<Element, unknown, null, undefined>) {
  return this;
};
