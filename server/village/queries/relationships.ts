import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';

export const RELATIONSHIPS = ['parent', 'grandparent', 'child', 'grandchild', 'spouse', 'sibling'] as const;
export type Relationship = (typeof RELATIONSHIPS)[number];

/** Old records often give a death and no end to the marriage, so both must also be living. */
export const spouseIds = (person: SQLWrapper) => sql`
  select spouse.id from marriages
  join people spouse on spouse.id = iif(first_id = ${person}, second_id, first_id)
  join people self on self.id = ${person}
  where (first_id = ${person} or second_id = ${person})
    and ended_by is null and not spouse.is_dead and not self.is_dead`;

/** For each relationship, the query for the ids of a person's relatives of that kind. */
export const relativeIds: Record<Relationship, (person: SQLWrapper) => SQL> = {
  parent: (person) => sql`select parent_id from parentage where child_id = ${person}`,
  child: (person) => sql`select child_id from parentage where parent_id = ${person}`,
  grandparent: (person) => sql`
    select far.parent_id from parentage near join parentage far on far.child_id = near.parent_id
    where near.child_id = ${person}`,
  grandchild: (person) => sql`
    select far.child_id from parentage near join parentage far on far.parent_id = near.child_id
    where near.parent_id = ${person}`,
  sibling: (person) => sql`
    select theirs.child_id from parentage mine join parentage theirs on theirs.parent_id = mine.parent_id
    where mine.child_id = ${person} and theirs.child_id != ${person}`,
  spouse: spouseIds,
};
