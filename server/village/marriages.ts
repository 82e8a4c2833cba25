import { eq, or } from 'drizzle-orm';
import { marriages } from '../../db/tables.ts';
import { OWNER } from './queries/lists.ts';
import { follow, required } from './queries/loaders.ts';
import { ownedPage, WHOLE } from './queries/page.ts';
import { type Ending, MARRIAGE, type Marriage, PERSON, type Person } from './queries/rows.ts';

const MARRIAGES = {
  name: 'marriages',
  kind: MARRIAGE,
  where: or(eq(marriages.firstId, OWNER), eq(marriages.secondId, OWNER)),
};

/** A marriage as one of the couple would tell it. */
export interface MarriageOf {
  id: number;
  spouse: Person;
  year: number | null;
  endedBy: Ending | null;
  endYear: number | null;
}

function toldBy(person: Person, marriage: Marriage): MarriageOf {
  const first = required(follow(marriage, 'firstId', PERSON));
  const second = required(follow(marriage, 'secondId', PERSON));
  const { id, year, endedBy, endYear } = marriage;
  return {
    id,
    spouse: first.id === person.id ? second : first,
    year,
    endedBy: endedBy ?? (first.isDead || second.isDead ? 'death' : null),
    endYear,
  };
}

/** Past and present, in the order in which they were recorded. */
export function marriagesOf(person: Person): MarriageOf[] {
  return ownedPage(person, MARRIAGES, WHOLE).nodes.map((marriage) => toldBy(person, marriage));
}

export function currentMarriages(person: Person): MarriageOf[] {
  return marriagesOf(person).filter((marriage) => marriage.endedBy === null);
}
