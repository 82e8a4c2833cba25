import { eq, sql } from 'drizzle-orm';
import { parentage, people } from '../../db/tables.ts';
import { type PersonFilter, personMatches } from './queries/filters.ts';
import { LIMIT } from './queries/keyset.ts';
import { type Links, OWNER, type Selection } from './queries/lists.ts';
import { type Direction, PERSON_ORDERS } from './queries/orders.ts';
import { type Args, edgeOf, ownedPage, type Page, villagePage } from './queries/page.ts';
import { checkSize } from './queries/page-set.ts';
import type { Reader } from './queries/reader.ts';
import { type Relationship, relativeIds } from './queries/relationships.ts';
import { type House, PERSON, type Person } from './queries/rows.ts';
import { headcountTally, personShortcut } from './queries/shortcuts.ts';

type PersonArgs = Args<PersonFilter, keyof typeof PERSON_ORDERS>;

const ALL = { name: 'people', kind: PERSON, matches: personMatches, orders: PERSON_ORDERS };
const EVERYONE = { ...ALL, shortcut: personShortcut, tally: headcountTally };
const RESIDENTS = { ...ALL, name: 'residents', where: eq(people.houseId, OWNER) };
const PAST_RESIDENTS = { ...ALL, name: 'past residents', where: eq(people.lastHouseId, OWNER) };

const relatives = (name: Relationship, links?: Links) => ({
  ...ALL,
  name,
  links,
  where: sql`${people.id} in (${relativeIds[name](OWNER)})`,
});
const RELATIVES = {
  parent: relatives('parent', { from: parentage.childId, to: parentage.parentId }),
  grandparent: relatives('grandparent'),
  child: relatives('child', { from: parentage.parentId, to: parentage.childId }),
  grandchild: relatives('grandchild'),
  spouse: relatives('spouse'),
  sibling: relatives('sibling'),
};

export const allPeople = (reader: Reader, args: PersonArgs) => villagePage(reader, EVERYONE, args);
export const residentsOf = (house: House, args: PersonArgs) => ownedPage(house, RESIDENTS, args);
export const pastResidentsOf = (house: House, args: PersonArgs) => ownedPage(house, PAST_RESIDENTS, args);
export const personEdge = (person: Person) => edgeOf(person, ALL);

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

const familiesSql = ({ tally, where }: Selection<Person>) => sql`
  select json_group_array(json_object('family', family, 'count', total)) from (
    select family, ${tally.total} as total from ${tally.table} where ${where} and family != ''
    group by family order by total desc, min(family_sort), family ${LIMIT})`;

/** The commonest family names among all who match a page's filter. */
export function familiesIn(page: Page<Person>, first: number): FamilyCount[] {
  checkSize('first', first);
  return JSON.parse(String(page.answer('families', familiesSql, first)));
}
