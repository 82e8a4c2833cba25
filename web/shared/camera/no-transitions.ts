// vite.config.ts puts this in place of d3-transition and d3-interpolate, which d3-zoom needs only for transitions.
// The camera glides with CSS, so d3-zoom starts none, but it still asks to interrupt one.

import { type Selection, selection } from 'd3-selection';

export function interrupt() {}

export function interpolateZoom() {}

selection.prototype.interrupt = function (this: Selection<Element, unknown, null, undefined>) {
  return this;
};
