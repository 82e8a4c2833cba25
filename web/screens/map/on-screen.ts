import { FIRST_PLOTS, FIRST_SITES } from './land/plan.ts';

/**
 * What is drawn now. A part of the map that has a lazy query notes its variables here, so that a change of year
 * can fetch all the parts in one request. Their own queries then find the answer in the store.
 */
export interface OnScreen {
  detailedPlots: Set<number>;
  sites: number[];
  withMembers: boolean;
}

export const firstOnScreen = (): OnScreen => ({
  detailedPlots: new Set(),
  sites: FIRST_SITES,
  withMembers: true,
});

export const variablesFor = ({ detailedPlots, ...others }: OnScreen) => ({
  detailedPlots: [...new Set([...FIRST_PLOTS, ...detailedPlots])],
  ...others,
});
