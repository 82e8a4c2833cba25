import type { Detail } from './land/detail.ts';
import { FIRST_SITES } from './land/plan.ts';

/**
 * What is drawn now. A part of the map that has a lazy query notes its variables here, so that a change of year
 * can fetch all the parts in one request. Their own queries then find the answer in the store.
 */
export interface OnScreen {
  /** By plot. */
  streets: Map<number, Detail>;
  sites: number[];
  withMembers: boolean;
}

export const firstOnScreen = (): OnScreen => ({
  streets: new Map(),
  sites: FIRST_SITES,
  withMembers: true,
});

export function variablesFor({ streets, ...others }: OnScreen) {
  const plotsWith = (detail: Detail) => [...streets.keys()].filter((plot) => streets.get(plot) === detail);
  return { detailedPlots: plotsWith('faces'), distantPlots: plotsWith('cottages'), ...others };
}
