export interface Standing {
  isPassed: boolean;
  /** Wrong answers before the first right one. */
  misses: number;
  /** The last problem that they were shown, until they pass. */
  complaint: string | null;
}

export interface Learner {
  id: number;
  name: string;
  /** The exercise that they last tried. */
  latest: string | null;
  /** By exercise. */
  standings: Record<string, Standing>;
}
