export type { Learner, Standing } from '../../../server/class/learner.ts';
