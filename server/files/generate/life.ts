import type { Sex } from '../../village/queries/rows.ts';

/** The year in which a generated town stands. It is fixed, so that a seed always gives the same town. */
export const PRESENT = 2025;

/** Someone's whole life, including what the records will not know and what is still to come. */
export interface Life {
  id: number;
  name: string;
  family: string;
  sex: Sex;
  born: number;
  dies: number;
  parents: Life[];
  /** Their latest marriage. */
  union?: Union;
}

export interface Union {
  /** Children take the family name of the first. */
  couple: [Life, Life];
  from: number;
  until: number;
  isDivorce: boolean;
}

export const isLiving = (life: Life) => life.dies > PRESENT;
export const isStanding = (union: Union) => union.until > PRESENT;
