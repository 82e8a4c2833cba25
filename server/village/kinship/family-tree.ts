import { sql } from 'drizzle-orm';
import { IN_TIME } from '../../../db/connection.ts';
import { prepareRaw } from '../../../db/query-builder.ts';
import { PERSON, type Person } from '../entities/person.ts';
import { InputError } from '../input-error.ts';
import { idsOf } from '../queries/batch.ts';
import { IDS, loadByIds, required } from '../queries/loaders.ts';

export const MOST_GENERATIONS = 30;
export const LARGEST_TREE = 500;

const UP = sql.placeholder('up');

// `kin` is the direct line and the root's siblings; the rest are their spouses and co-parents. Each
// comes with a distance from the root, so that a tree that is too large loses its farthest members.
const MEMBERS = prepareRaw<{ root: number; id: number }>(sql`
  with recursive
    above(root, id, steps) as (
      select value, value, 0 from ${IDS}
      union select root, parent_id, steps + 1 from above join parentage on child_id = above.id
      where steps < ${UP} and ${IN_TIME}),
    below(root, id, steps) as (
      select value, value, 0 from ${IDS}
      union select root, child_id, steps + 1 from below join parentage on parent_id = below.id
      where steps < ${sql.placeholder('down')} and ${IN_TIME}),
    young(root, id, steps) as (
      select * from below where steps > 0
      union select root, child_id, 1 from above join parentage on parent_id = above.id where steps = 1),
    kin(root, id, steps) as (select * from above union select * from below where steps > 0),
    members(root, id, steps) as (
      select * from kin
      union select * from young
      union select root, parent_id, steps + 0.5 from young join parentage on child_id = young.id
      union select root, second_id, steps + 0.5 from kin join marriages on first_id = kin.id
      union select root, first_id, steps + 0.5 from kin join marriages on second_id = kin.id)
  select root, id from members group by root, id order by min(steps), id`);

export interface FamilyTree {
  /** The root first. */
  members: Person[];
  isTruncated: boolean;
}

/** Everyone needed to draw a person's tree, so many generations up and down. */
export function familyTreeOf(person: Person, up: number, down: number): FamilyTree {
  for (const [argument, generations] of Object.entries({ ancestors: up, descendants: down })) {
    if (generations < 0 || generations > MOST_GENERATIONS) {
      throw new InputError(`\`${argument}\` must be from 0 to ${MOST_GENERATIONS}, but is ${generations}.`);
    }
  }
  const trees = person.batch.once(`tree ${up} ${down}`, (roots, reader) => {
    const ids = new Map(roots.map(({ id }): [number, number[]] => [id, []]));
    const rows = reader.all(MEMBERS, { ids: JSON.stringify(idsOf(roots)), up, down });
    for (const { root, id } of rows) ids.get(root)?.push(id);
    const kept = [...ids.values()].flatMap((members) => members.slice(0, LARGEST_TREE));
    return { ids, people: loadByIds(reader, PERSON, kept) };
  });
  const ids = required(trees.ids.get(person.id));
  return {
    members: ids.slice(0, LARGEST_TREE).map((id) => required(trees.people.get(id))),
    isTruncated: ids.length > LARGEST_TREE,
  };
}
