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

type Run = (query: Statement, values: Values) => unknown;

export function addToIndex(run: Run, type: Searched, id: number, text: string): void {
  run(ADD, { entry: entryId(type, id), text: indexedText(text) });
}

export function removeFromIndex(run: Run, type: Searched, id: number): void {
  run(REMOVE, { entry: entryId(type, id) });
}
