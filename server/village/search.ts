import { eq, exists, sql } from 'drizzle-orm';
import { inTime } from '../../db/connection.ts';
import { qb } from '../../db/query-builder.ts';
import { searchIndex } from '../../db/search-table.ts';
import { people } from '../../db/tables/people.ts';
import { loadNodes, type Nodes } from './nodes.ts';
import { aliased, type Loader, type RawRow, required } from './queries/loaders.ts';
import { rootPage } from './queries/page.ts';
import type { PageArgs } from './queries/page-set.ts';
import { RANGE, SEARCHED, type Searched, searchPhrase } from './search-index.ts';
import type { Context } from './village.ts';

const nodeOf = ({ id }: RawRow) => ({ type: required(SEARCHED[Math.floor(id / RANGE)]), id: id % RANGE });

/** Reads an entry of the search index as the person, house or street that it is for. */
const HIT: Loader<Nodes[Searched]> = {
  type: 'Search',
  table: searchIndex,
  id: searchIndex.rowid,
  columns: aliased({ id: searchIndex.rowid }),
  toRows: (reader, hits) => loadNodes(reader, hits.map(nodeOf)).map(required),
};

const HITS = {
  name: 'search',
  loader: HIT,
  // The index holds everyone, and `people` only those whom the viewer may see.
  where: sql`
    ${searchIndex} match ${sql.placeholder('phrase')} and ${inTime(searchIndex.rowid)}
    and (${sql.placeholder('seesAll')} or ${searchIndex.rowid} >= ${sql.raw(String(RANGE))}
      or ${exists(qb.select({ id: people.id }).from(people).where(eq(people.id, searchIndex.rowid)))})`,
};

export const search = ({ reader, viewer }: Context, text: string, args: PageArgs) =>
  rootPage(reader, HITS, args, { phrase: searchPhrase(text), seesAll: Number(viewer === 'clerk') });
