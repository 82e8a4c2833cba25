import { inArray, sql } from 'drizzle-orm';
import { people } from '../../db/tables/people.ts';
import { ALL_PEOPLE, type PersonArgs } from './people.ts';
import { Batch } from './queries/batch.ts';
import { ownedPage } from './queries/page.ts';
import type { Reader } from './queries/reader.ts';

/** Some people who were picked in code, and not by SQL: a household, say. Its `id` is unique in its batch. */
export type Group<Data = unknown> = Data & { id: number; personIds: number[]; batch: Batch<Group<Data>> };

/** Makes groups one batch, so that their people are read together. Returns them by id. */
export function batchOfGroups<Data extends { id: number; personIds: number[] }>(
  reader: Reader,
  groups: Data[],
): Map<number, Group<Data>> {
  const batch = new Batch<Group<Data>>(reader, []);
  const byId = new Map(groups.map((group) => [group.id, { ...group, batch }]));
  for (const group of byId.values()) batch.rows.push(group);
  return byId;
}

// `groups` is a JSON array with a list of ids for each owner, in the owners' order.
const MEMBERS = {
  ...ALL_PEOPLE,
  name: 'members of a group',
  where: inArray(people.id, sql`(select value from json_each(${sql.placeholder('groups')} -> owner.key))`),
};

/** A group's people, with the same filters, orders and cursors as any other list of people. */
export function membersOf<Data>(group: Group<Data>, args: PersonArgs) {
  const values = group.batch.once('ids', (groups) => ({
    groups: JSON.stringify(groups.map(({ personIds }) => personIds)),
  }));
  return ownedPage(group, MEMBERS, args, undefined, values);
}
