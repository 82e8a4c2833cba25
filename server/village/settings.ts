import { sql } from 'drizzle-orm';
import { statement } from '../../db/connection.ts';
import type { Reader } from './queries/reader.ts';

export interface Settings {
  name: string;
  /** 0 until a village is first loaded, and one more each time that it is replaced. */
  edition: number;
  /** One more than the highest plot that has a street on it. */
  plotCount: number;
}

const ABOUT = statement(
  sql`select name, edition, (select coalesce(max(plot) + 1, 0) from streets) from settings`,
);

export function readSettings(reader: Reader): Settings {
  const [name, edition, plotCount] = reader.all<[string, number, number]>(ABOUT)[0] ?? ['', 0, 0];
  return { name, edition, plotCount };
}
