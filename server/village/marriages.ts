import { eq, getTableColumns, or } from 'drizzle-orm';
import { type ENDINGS, marriages } from '../../db/tables/families.ts';
import { PERSON, type Person } from './entities/person.ts';
import { OWNER } from './queries/lists.ts';
import { defineLoader, follow, type RowOf, required } from './queries/loaders.ts';
import { ALL_ROWS, ownedPage } from './queries/page.ts';

export type Ending = (typeof ENDINGS)[number];

const MARRIAGE = defineLoader('Marriage', getTableColumns(marriages));

const MARRIAGES = {
  name: 'marriages',
  loader: MARRIAGE,
  where: or(eq(marriages.firstId, OWNER), eq(marriages.secondId, OWNER)),
};

/** A marriage from the side of one of the couple. */
export type MarriageOf = ReturnType<typeof seenBy>;

function seenBy(person: Person, marriage: RowOf<typeof MARRIAGE>) {
  const first = required(follow(marriage, 'firstId', PERSON));
  const second = required(follow(marriage, 'secondId', PERSON));
  const spouse = first.id === person.id ? second : first;
  const endedBy = marriage.endedBy ?? (first.isDead || second.isDead ? 'death' : null);
  return { id: marriage.id, spouse, year: marriage.year, endedBy, endYear: marriage.endYear };
}

/** Past and present, in the order in which they were recorded. */
export function marriagesOf(person: Person): MarriageOf[] {
  return ownedPage(person, MARRIAGES, ALL_ROWS).nodes.map((marriage) => seenBy(person, marriage));
}

export function currentMarriages(person: Person): MarriageOf[] {
  return marriagesOf(person).filter((marriage) => marriage.endedBy === null);
}
