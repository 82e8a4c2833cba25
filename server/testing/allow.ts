import { onTestFinished } from 'vitest';

/** Changes a limit for one test. */
export function allow(limits, changes) {
  const usual = { ...limits };
  Object.assign(limits, changes);
  onTestFinished(() => Object.assign(limits, usual));
}
