import { sql } from 'drizzle-orm';
import { statement } from '../../../db/connection.ts';
import type { Reader } from '../queries/reader.ts';
import { type Edit, referencesOf } from './journal.ts';

// What depends on what. Each event lists the facts that it changed and those that it relied on, such
// as "people/17/houseId". An event can be undone unless a later one, still standing, changed or
// relied on a fact that it changed, or removed something that it relied on.

export const existence = (table: string, id: unknown) => `${table}/${id}/exists`;
export const aboutPerson = (id: unknown, what: 'birthYear' | 'marriage' | 'children') =>
  `people/${id}/${what}`;

export class Facts {
  /** Each fact, and whether it was changed. */
  readonly all = new Map<string, boolean>();

  reliedOn(fact: string): void {
    if (!this.all.has(fact)) this.all.set(fact, false);
  }

  changed(fact: string): void {
    this.all.set(fact, true);
  }

  /** Most facts can be read off the writes themselves. The rules add the few that cannot. */
  addFrom(edit: Edit): void {
    const { table, id, before, after } = edit;
    for (const other of referencesOf(edit)) this.reliedOn(existence(other.table, other.id));
    if (before && after) {
      this.reliedOn(existence(table, id));
      for (const column of Object.keys(after)) this.changed(`${table}/${id}/${column}`);
    } else {
      this.changed(existence(table, id));
    }
    if (table === 'parentage') this.changed(`people/${(before ?? after)?.childId}/parents`);
    // Only losing a child counts: one birth should not stand in the way of undoing another.
    if (table === 'parentage' && before) this.changed(aboutPerson(before.parentId, 'children'));
  }
}

const LATEST_DEPENDANT = statement(sql`
  select max(later.event_id) from event_facts own
  join event_facts later on later.fact = own.fact and later.event_id > own.event_id
  join events on events.id = later.event_id and events.stands
  where own.event_id = ${sql.placeholder('event')}
    and (own.is_changed or (later.is_changed and own.fact like '%/exists'))`);

/** The id of the newest event that would have to be undone first, if there is one. */
export function latestDependant(reader: Reader, event: number): number | null {
  return reader.all<[number | null]>(LATEST_DEPENDANT, { event })[0]?.[0] ?? null;
}
