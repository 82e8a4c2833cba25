import { and, eq, type SQLWrapper, sql } from 'drizzle-orm';
import { inTime } from '../../../db/connection.ts';
import { qb } from '../../../db/query-builder.ts';
import { houses } from '../../../db/tables/houses.ts';
import { people } from '../../../db/tables/people.ts';
import { streets } from '../../../db/tables/streets.ts';

export type Direction = 'asc' | 'desc';

export interface Order<Field extends string> {
  field: Field;
  direction?: Direction | null;
}

/** Something to sort on. It is never null, so any two rows can be compared. */
export interface SortKey {
  value: SQLWrapper;
  type: 'string' | 'number';
  descending: boolean;
}

export type Sortable = Record<Direction, SortKey>;

export const numberKey = (value: SQLWrapper, descending = false): SortKey => ({
  value,
  type: 'number',
  descending,
});
const textKey = (value: SQLWrapper, descending = false): SortKey => ({ value, type: 'string', descending });

/** Sorts by text that is never null, usually a `…Key` column. */
export const byText = (value: SQLWrapper): Sortable => ({ asc: textKey(value), desc: textKey(value, true) });

// Unknown values go last whichever the direction, so a field that may be unknown has two keys.

export const STREET_ORDERS = { name: byText(streets.nameKey) };

export const HOUSE_ORDERS = {
  number: {
    asc: numberKey(houses.numberSort),
    desc: numberKey(sql`coalesce(-${houses.number}, 9999999999)`),
  },
  // No index holds this order, so every house is read.
  street: byText(
    qb
      .select({ key: streets.nameKey })
      .from(streets)
      .where(and(eq(streets.id, houses.streetId), inTime(houses.id))),
  ),
};

export const PERSON_ORDERS = {
  name: byText(people.nameKey),
  family: { asc: textKey(people.familySort), desc: textKey(people.familyKey, true) },
  birthYear: { asc: numberKey(people.oldestSort), desc: numberKey(people.youngestSort) },
};

export type StreetOrder = Order<keyof typeof STREET_ORDERS>;
export type HouseOrder = Order<keyof typeof HOUSE_ORDERS>;
export type PersonOrder = Order<keyof typeof PERSON_ORDERS>;
