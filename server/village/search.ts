import { sql } from 'drizzle-orm';
import { searchIndex } from '../../db/search-table.ts';
import { people } from '../../db/tables.ts';
import { loadNodes } from './nodes.ts';
import { type Kind, required } from './queries/loaders.ts';
import { villagePage } from './queries/page.ts';
import type { PageArgs } from './queries/page-set.ts';
import type { Reader } from './queries/reader.ts';
import type { House, Person, Street } from './queries/rows.ts';
import { RANGE, SEARCHED, searchPhrase } from './search-index.ts';

export type Anything = Person | House | Street;

const subjectOf = (entry: number) => ({
  type: required(SEARCHED[Math.floor(entry / RANGE)]),
  id: entry % RANGE,
});

/** An entry of the search index, read as whatever it stands for. */
const HIT: Kind<Anything> = {
  name: 'Search',
  table: searchIndex,
  id: searchIndex.rowid,
  columns: sql`${searchIndex.rowid} as id`,
  read: (reader, hits) =>
    loadNodes(
      reader,
      hits.map(([entry]) => subjectOf(Number(entry))),
    ).map(required),
};

const HITS = {
  name: 'search',
  kind: HIT,
  // The index holds everyone, and `people` only those whom the viewer may see.
  where: sql`
    ${searchIndex} match ${sql.placeholder('phrase')}
    and (${searchIndex.rowid} >= ${sql.raw(String(RANGE))}
      or exists (select 1 from ${people} where ${people.id} = ${searchIndex.rowid}))`,
};

export const search = (reader: Reader, text: string, args: PageArgs) =>
  villagePage(reader, HITS, args, { phrase: searchPhrase(text) });
