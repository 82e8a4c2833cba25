import { and, desc, eq, inArray, min, ne, sql } from 'drizzle-orm';
import { qb } from '../../db/query-builder.ts';
import { parentage } from '../../db/tables/families.ts';
import { people } from '../../db/tables/people.ts';
import type { House } from './entities/house.ts';
import { PERSON, type Person } from './entities/person.ts';
import { type PersonFilter, personMatches } from './queries/filters.ts';
import { headcountCounter, personIndexHint } from './queries/index-hints.ts';
import { LIMIT } from './queries/keyset.ts';
import { type Links, type ListQuery, OWNER } from './queries/lists.ts';
import { type Direction, PERSON_ORDERS } from './queries/orders.ts';
import { type Args, edgeOf, ownedPage, type Page, rootPage } from './queries/page.ts';
import { checkSize } from './queries/page-set.ts';
import type { Reader } from './queries/reader.ts';
import { type Relationship, relativeIds } from './queries/relationships.ts';

export type PersonArgs = Args<PersonFilter, keyof typeof PERSON_ORDERS>;

export const ALL_PEOPLE = { name: 'people', loader: PERSON, matches: personMatches, orders: PERSON_ORDERS };
const EVERYONE = { ...ALL_PEOPLE, indexHint: personIndexHint, counter: headcountCounter };
const RESIDENTS = { ...ALL_PEOPLE, name: 'residents', areFew: true, where: eq(people.houseId, OWNER) };
const PAST_RESIDENTS = { ...ALL_PEOPLE, name: 'past residents', where: eq(people.lastHouseId, OWNER) };

const relatives = (name: Relationship, links?: Links) => ({
  ...ALL_PEOPLE,
  name,
  links,
  areFew: true,
  where: inArray(people.id, relativeIds[name](OWNER)),
});
const RELATIVES = {
  parent: relatives('parent', { from: parentage.childId, to: parentage.parentId }),
  grandparent: relatives('grandparent'),
  child: relatives('child', { from: parentage.parentId, to: parentage.childId }),
  grandchild: relatives('grandchild'),
  spouse: relatives('spouse'),
  sibling: relatives('sibling'),
};

export const allPeople = (reader: Reader, args: PersonArgs) => rootPage(reader, EVERYONE, args);
export const residentsOf = (house: House, args: PersonArgs) => ownedPage(house, RESIDENTS, args);
export const pastResidentsOf = (house: House, args: PersonArgs) => ownedPage(house, PAST_RESIDENTS, args);
export const personEdge = (person: Person) => edgeOf(person, ALL_PEOPLE);

/** The year of birth of the eldest (`asc`) or the youngest (`desc`) living person. */
export function livingBirthYear(reader: Reader, direction: Direction): number | null {
  const orderBy = [{ field: 'birthYear' as const, direction }];
  return allPeople(reader, { first: 1, filter: { isLiving: true }, orderBy }).nodes[0]?.birthYear ?? null;
}

/** Whose relatives a page holds, and of which kind. */
export interface Relatives {
  person: Person;
  relationship: Relationship;
}

export const relativesOf = (
  person: Person,
  relationship: Relationship,
  args: PersonArgs,
): Page<Person, Relatives> => ownedPage(person, RELATIVES[relationship], args, { person, relationship });

export interface FamilyCount {
  family: string;
  count: number;
}

function familiesSql({ counter, where }: ListQuery<Person>) {
  const commonest = qb
    .select({ family: sql`family`, total: sql`${counter.total}`.as('total') })
    .from(counter.table)
    .where(and(where, ne(people.family, '')))
    .groupBy(people.family)
    .orderBy(desc(sql`total`), min(people.familySort), people.family)
    .limit(LIMIT);
  return sql`select json_group_array(json_object('family', family, 'count', total)) as value from ${commonest}`;
}

/** The commonest family names among all who match a page's filter. */
export function familiesIn(page: Page<Person>, first: number): FamilyCount[] {
  checkSize('first', first);
  return JSON.parse(String(page.aggregate('families', familiesSql, first)));
}
