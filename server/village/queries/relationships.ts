import { and, eq, isNull, ne, not, or, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { alias, type SQLiteColumn } from 'drizzle-orm/sqlite-core';
import { qb } from '../../../db/query-builder.ts';
import { marriages, parentage } from '../../../db/tables/families.ts';
import { people } from '../../../db/tables/people.ts';

const { firstId, secondId, endedBy } = marriages;
const self = alias(people, 'self');
const spouse = alias(people, 'spouse');
const near = alias(parentage, 'near');
const far = alias(parentage, 'far');

/** Takes two steps through `parentage`: `near` is the link at the person, and `far` the next one. */
const twoSteps = (id: SQLiteColumn, joined: SQL) => qb.select({ id }).from(near).innerJoin(far, joined);

/** For each relationship, a subquery for the ids of a person's relatives of that kind. */
export const relativeIds = {
  parent: (person) =>
    qb.select({ id: parentage.parentId }).from(parentage).where(eq(parentage.childId, person)),
  child: (person) =>
    qb.select({ id: parentage.childId }).from(parentage).where(eq(parentage.parentId, person)),
  grandparent: (person) =>
    twoSteps(far.parentId, eq(far.childId, near.parentId)).where(eq(near.childId, person)),
  grandchild: (person) =>
    twoSteps(far.childId, eq(far.parentId, near.childId)).where(eq(near.parentId, person)),
  sibling: (person) =>
    twoSteps(far.childId, eq(far.parentId, near.parentId)).where(
      and(eq(near.childId, person), ne(far.childId, person)),
    ),
  // Old records often give a death but no end to the marriage, so both must also be living.
  spouse: (person) =>
    qb
      .select({ id: spouse.id })
      .from(marriages)
      .innerJoin(spouse, eq(spouse.id, sql`iif(${firstId} = ${person}, ${secondId}, ${firstId})`))
      .innerJoin(self, eq(self.id, person))
      .where(
        and(
          or(eq(firstId, person), eq(secondId, person)),
          isNull(endedBy),
          not(spouse.isDead),
          not(self.isDead),
        ),
      ),
} satisfies Record<string, (person: SQLWrapper) => SQLWrapper>;

export type Relationship = keyof typeof relativeIds;
