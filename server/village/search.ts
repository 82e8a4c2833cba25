import { sql } from 'drizzle-orm';
import { searchIndex } from '../../db/search-table.ts';
import { people } from '../../db/tables.ts';
import { loadNodes } from './nodes.ts';
import type { Batched } from './reading/batch.ts';
import { defineKind, present } from './reading/kinds.ts';
import { villagePage } from './reading/page.ts';
import type { PageArgs } from './reading/page-set.ts';
import type { Reader } from './reading/reader.ts';
import type { House, Person, Street } from './reading/rows.ts';
import { RANGE, SEARCHED, searchPhrase } from './search-index.ts';

export type Anything = Person | House | Street;

/** An entry of the search index. */
export interface Hit extends Batched<Hit> {}

const HITS = {
  name: 'search',
  kind: defineKind('Search', [searchIndex.rowid], ([id], batch: Hit['batch']): Hit => ({ id, batch })),
  // The index holds everyone, and `people` only those whom the viewer may see.
  where: sql`
    ${searchIndex} match ${sql.placeholder('phrase')}
    and (${searchIndex.rowid} >= ${sql.raw(String(RANGE))}
      or exists (select 1 from ${people} where ${people.id} = ${searchIndex.rowid}))`,
};

export const search = (reader: Reader, text: string, args: PageArgs) =>
  villagePage(reader, HITS, args, { phrase: searchPhrase(text) });

export function foundBy(hit: Hit): Anything {
  const found = hit.batch.once('found', (hits, reader) => {
    const wanted = hits.map(({ id }) => ({
      type: present(SEARCHED[Math.floor(id / RANGE)]),
      id: id % RANGE,
    }));
    const nodes = loadNodes(reader, wanted);
    return new Map(hits.map(({ id }, i) => [id, nodes[i]]));
  });
  return present(found.get(hit.id));
}
