import type { Sex } from '../../village/entities/person.ts';

/** The current year in a generated town. It is fixed, so that a seed always gives the same town. */
export const PRESENT = 2025;

export const ADULT = 18;

/** A simulated person. `dies` may be in the future. */
export interface Life {
  id: number;
  name: string;
  family: string;
  sex: Sex;
  born: number;
  dies: number;
  parents: Life[];
  children: Life[];
  /** In order. */
  marriages: Marriage[];
}

export interface Marriage {
  /** Children take the family name of the first. */
  couple: [Life, Life];
  from: number;
  until: number;
  isDivorce: boolean;
}

export const isLiving = (life: Life) => life.dies > PRESENT;
export const isOngoing = (marriage: Marriage) => marriage.until > PRESENT;
