import { and, eq, gte, inArray, or } from 'drizzle-orm';
import { alias } from 'drizzle-orm/sqlite-core';
import { qb } from '../../../db/query-builder.ts';
import { events } from '../../../db/tables/events.ts';
import { parentage } from '../../../db/tables/families.ts';
import { people } from '../../../db/tables/people.ts';
import { loadNode } from '../nodes.ts';
import { IDS, required } from '../queries/loaders.ts';
import type { Edit } from './journal.ts';
import { reasons } from './reasons.ts';
import type { Transaction } from './transaction.ts';

const child = alias(people, 'child');
const parent = alias(people, 'parent');

/** Links to or from some people in which the parent was not born before the child. */
const WRONG_LINKS = qb
  .select({
    id: parentage.id,
    child: { id: child.id, birthYear: child.birthYear },
    parent: { id: parent.id, birthYear: parent.birthYear },
  })
  .from(parentage)
  .innerJoin(child, eq(child.id, parentage.childId))
  .innerJoin(parent, eq(parent.id, parentage.parentId))
  .where(
    and(
      or(inArray(parentage.childId, IDS), inArray(parentage.parentId, IDS)),
      gte(parent.birthYear, child.birthYear),
    ),
  )
  .prepare();

type Link = ReturnType<typeof WRONG_LINKS.all>[number];

const isAddedBy = (edits: Edit[], link: Link) =>
  edits.find(({ table, id }) => table === 'parentage' && id === link.id)?.before === null;

/** How many years after the child the parent was born, before `edits`. NaN if that is not known. */
function gapBefore(edits: Edit[], link: Link): number {
  const yearOf = (person: Link['child']) => {
    const edit = edits.find(
      ({ table, id, before }) => table === 'people' && id === person.id && before && 'birthYear' in before,
    );
    return Number((edit?.before ?? person).birthYear ?? Number.NaN);
  };
  return isAddedBy(edits, link) ? Number.NaN : yearOf(link.parent) - yearOf(link.child);
}

/**
 * Refuses a mutation that leaves a parent no older than their child. A village may have been imported
 * with such a pair, so one that is no worse than before may stay. An undo may also put a pair back as
 * it was before the event with the id `undoes`.
 */
export function checkParentAges({ reader, journal: { edits }, errors }: Transaction, undoes?: number): void {
  const ids = edits.flatMap(({ table, id, before, after }) => {
    if (table === 'parentage' && after) return [after.childId];
    return table === 'people' && before && after && 'birthYear' in after ? [id] : [];
  });
  if (ids.length === 0) return;

  const editsSince = (event: number): Edit[] =>
    reader.db
      .select({ edits: events.edits })
      .from(events)
      .where(gte(events.id, event))
      .orderBy(events.id)
      .all()
      .flatMap((row) => JSON.parse(row.edits));

  const nameOf = ({ id }: Link['child']) => required(loadNode(reader, 'Person', id)).fullName;

  for (const link of reader.all(WRONG_LINKS, { ids: JSON.stringify(ids) })) {
    const gap = gapBefore([], link);
    if (gap <= gapBefore(edits, link) || (undoes && gap <= gapBefore(editsSince(undoes), link))) continue;
    const field = undoes ? 'event' : isAddedBy(edits, link) ? 'parents' : 'birthYear';
    errors.add(field, reasons.parentNotOlder(nameOf(link.parent), nameOf(link.child)));
  }
}
