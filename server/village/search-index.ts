import { eq, sql } from 'drizzle-orm';
import { qb } from '../../db/query-builder.ts';
import { searchIndex } from '../../db/search-table.ts';
import { fold } from './names.ts';
import type { Reader } from './queries/reader.ts';

// The index holds every trigram (three characters in a row) of every name and address, so it finds
// any text of three or more. For one or two letters, each entry is also stored with a gap between
// its characters: "nia" as "·n·i·a·", in which "·i·" and "n·i" are trigrams.
const GAP = '\u0001';

function indexedText(text: string): string {
  const folded = fold(text);
  return `${folded}${GAP}${GAP}${[...folded].join(GAP)}${GAP}`;
}

/** The FTS5 query that finds `text` anywhere in an entry. Quoted, so that none of it is syntax. */
export function searchPhrase(text: string): string {
  const letters = [...fold(text).trim()];
  const spaced = letters.length === 1 ? `${GAP}${letters[0]}${GAP}` : letters.join(GAP);
  return `"${(letters.length < 3 ? spaced : letters.join('')).replaceAll('"', '""')}"`;
}

// One index holds all three types, each in a range of its own, so that the order of entries is the
// order of results: people, then houses, then streets.
export const SEARCHED = ['Person', 'House', 'Street'] as const;
export type Searched = (typeof SEARCHED)[number];
export const RANGE = 2 ** 32;

const entryId = (type: Searched, id: number) => SEARCHED.indexOf(type) * RANGE + id;

// JavaScript's numbers are bound as reals, and FTS5 wants its row ids as integers.
const ENTRY = sql`cast(${sql.placeholder('entry')} as integer)`;
const ADD = qb
  .insert(searchIndex)
  .values({ rowid: ENTRY, text: sql.placeholder('text') })
  .prepare();
const REMOVE = qb.delete(searchIndex).where(eq(searchIndex.rowid, ENTRY)).prepare();

export function addToIndex(reader: Reader, type: Searched, id: number, text: string): void {
  reader.run(ADD, { entry: entryId(type, id), text: indexedText(text) });
}

export function removeFromIndex(reader: Reader, type: Searched, id: number): void {
  reader.run(REMOVE, { entry: entryId(type, id) });
}

/** Empties the index and fills it again. FTS5 takes its commands as inserts. */
export function rebuildIndex({ db }: Reader, addAll: () => void): void {
  const insert = sql`insert into ${searchIndex} (${searchIndex}, rank) values`;
  // FTS5 merges its segments again and again as it grows. For a whole town, merging once is quicker.
  db.run(sql`${insert} ('delete-all', null), ('automerge', 0), ('crisismerge', 1000)`);
  addAll();
  // 4 and 16 are the defaults.
  db.run(sql`${insert} ('optimize', null), ('automerge', 4), ('crisismerge', 16)`);
}
