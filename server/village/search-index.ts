import { sql } from 'drizzle-orm';
import { type Statement, statement, type Values } from '../../db/connection.ts';
import { searchIndex } from '../../db/search-table.ts';
import { fold } from './names.ts';

// The index holds every run of three characters in every name and address, so any longer text can
// be found as a chain of them. For one or two letters, each entry is also stored with a gap between
// its characters: "nia" as "·n·i·a·", in which "·i·" and "n·i" are runs of three.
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
const ADD = statement(
  sql`insert into ${searchIndex} (rowid, text) values (${ENTRY}, ${sql.placeholder('text')})`,
);
const REMOVE = statement(sql`delete from ${searchIndex} where rowid = ${ENTRY}`);
export const EMPTY_INDEX = statement(sql`insert into ${searchIndex} (${searchIndex}) values ('delete-all')`);

const MERGE_ALL = statement(sql`insert into ${searchIndex} (${searchIndex}) values ('optimize')`);
const MERGE_WHEN = statement(sql`
  insert into ${searchIndex} (${searchIndex}, rank) values
    ('automerge', cast(${sql.placeholder('usually')} as integer)),
    ('crisismerge', cast(${sql.placeholder('atTheLatest')} as integer))`);

export type Run = (query: Statement, values?: Values) => unknown;

/** FTS5 merges its pieces again and again as it grows. For a whole town, it is quicker to merge once. */
export function fillIndex(run: Run, addAll: () => void): void {
  run(MERGE_WHEN, { usually: 0, atTheLatest: 1000 });
  addAll();
  run(MERGE_ALL);
  // FTS5's own defaults.
  run(MERGE_WHEN, { usually: 4, atTheLatest: 16 });
}

export function addToIndex(run: Run, type: Searched, id: number, text: string): void {
  run(ADD, { entry: entryId(type, id), text: indexedText(text) });
}

export function removeFromIndex(run: Run, type: Searched, id: number): void {
  run(REMOVE, { entry: entryId(type, id) });
}
