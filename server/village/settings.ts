import { max } from 'drizzle-orm';
import { qb } from '../../db/query-builder.ts';
import { settings } from '../../db/tables/settings.ts';
import { streets } from '../../db/tables/streets.ts';
import type { Reader } from './queries/reader.ts';

const SETTINGS = qb
  .select({ name: settings.name, edition: settings.edition, presentYear: settings.presentYear })
  .from(settings)
  .prepare();
const LAST_PLOT = qb
  .select({ plot: max(streets.plot) })
  .from(streets)
  .prepare();

/** `edition` is 0 until a village is first loaded, and goes up by one each time that it is replaced. */
export const readSettings = (reader: Reader) =>
  reader.get(SETTINGS) ?? { name: '', edition: 0, presentYear: null };

export const thisYear = () => new Date().getFullYear();

/** The year from which ages are counted, and in which new events happen. */
export const presentOf = (reader: Reader) => readSettings(reader).presentYear ?? thisYear();

/** One more than the highest plot that has a street on it. */
export const plotCount = (reader: Reader) => (reader.get(LAST_PLOT)?.plot ?? -1) + 1;
