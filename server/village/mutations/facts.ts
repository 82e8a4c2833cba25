import { and, eq, gt, like, max, or } from 'drizzle-orm';
import { alias } from 'drizzle-orm/sqlite-core';
import { eventFacts, events } from '../../../db/tables/events.ts';
import type { Reader } from '../queries/reader.ts';
import { type Edit, referencesOf } from './journal.ts';

// Undo is refused if a later event depends on the one to be undone. To tell, each event stores the facts
// that it changed and those that it relied on. A fact is a name such as "people/17/houseId". A later event
// depends on it if it changed or relied on a fact that this one changed, or removed a row that this one used.

export const existence = (table: string, id: unknown) => `${table}/${id}/exists`;
type About = `${'birth' | 'death'}${'Year' | 'Date'}` | 'isDead' | 'marriage' | 'children';
export const aboutPerson = (id: unknown, what: About) => `people/${id}/${what}`;

export class Facts {
  /** Each fact, and whether it was changed. */
  readonly all = new Map<string, boolean>();

  reliedOn(fact: string): void {
    if (!this.all.has(fact)) this.all.set(fact, false);
  }

  changed(fact: string): void {
    this.all.set(fact, true);
  }

  /** Most facts follow from the writes. A mutation's rules add the others. */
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
    // Only losing a child counts: one birth should not block the undo of another.
    if (table === 'parentage' && before) this.changed(aboutPerson(before.parentId, 'children'));
  }
}

const own = alias(eventFacts, 'own');
const later = alias(eventFacts, 'later');

/** The id of the newest event that would have to be undone first, if there is one. */
export function latestDependant({ db }: Reader, event: number): number | null {
  const wasRemoved = and(eq(later.isChanged, true), like(own.fact, '%/exists'));
  const found = db
    .select({ id: max(later.eventId) })
    .from(own)
    .innerJoin(later, and(eq(later.fact, own.fact), gt(later.eventId, own.eventId)))
    .innerJoin(events, and(eq(events.id, later.eventId), eq(events.stands, true)))
    .where(and(eq(own.eventId, event), or(eq(own.isChanged, true), wasRemoved)))
    .get();
  return found?.id ?? null;
}
