import { readSettings } from '../settings.ts';
import { reasons } from './reasons.ts';
import { transactional } from './transaction.ts';

const LAST_YEAR = 9999;

/** A field left out stays as it is. A null `presentYear` means today. */
export const updateVillage = transactional((tx, input: { presentYear?: number | null }) => {
  const { presentYear = readSettings(tx.reader).presentYear } = input;
  if (presentYear !== null && (presentYear < 1 || presentYear > LAST_YEAR))
    tx.errors.refuse('presentYear', reasons.badPresent(LAST_YEAR));
  tx.journal.update('settings', 1, { presentYear });
  return { story: { kind: 'updateVillage', presentYear }, result: {} };
});
