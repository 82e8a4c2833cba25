import { isNull, sql } from 'drizzle-orm';
import { headcounts, people } from '../../../db/tables.ts';
import type { PersonFilter } from './filters.ts';
import type { Tally } from './lists.ts';
import { type IntFilter, isEmpty, within } from './lookups.ts';
import type { PersonOrder } from './orders.ts';

// Things that SQLite's planner cannot know about people. None changes an answer.

const TALLIED = ['family', 'sex', 'isLiving', 'residence', 'and', 'or', 'not'];

function isTallied(filter: PersonFilter | null | undefined): boolean {
  if (!filter) return true;
  const inner = [...(filter.and ?? []), ...(filter.or ?? []), filter.not];
  return (
    Object.entries(filter).every(([field, value]) => value == null || TALLIED.includes(field)) &&
    isEmpty(filter.residence ?? {}) &&
    inner.every(isTallied)
  );
}

const HEADCOUNTS: Tally = { table: sql`${headcounts} as people`, total: sql`coalesce(sum(headcount), 0)` };

/** People picked only by what `headcounts` also records can be counted from there. */
export const headcountTally = (filter: PersonFilter | null | undefined) =>
  isTallied(filter) ? HEADCOUNTS : undefined;

const BEYOND_ANY_YEAR = 2 ** 32;

/** The tests on the year of birth that everyone who matches must pass. */
const yearTests = (filter: PersonFilter): IntFilter[] => [
  filter.birthYear ?? {},
  ...(filter.and ?? []).flatMap(yearTests),
];

/** A list by age, of those born in certain years, can start at the first of those years. */
function fromBirthYear(filter: PersonFilter, direction: PersonOrder['direction']) {
  const tests = yearTests(filter);
  const earliest = Math.max(
    -BEYOND_ANY_YEAR,
    ...tests.flatMap(({ exact, gt, gte }) => exact ?? gt ?? gte ?? []),
  );
  const latest = Math.min(
    BEYOND_ANY_YEAR,
    ...tests.flatMap(({ exact, lt, lte }) => exact ?? lt ?? lte ?? []),
  );
  // With no bound at all, those whose year is unknown may match too.
  if (earliest === -BEYOND_ANY_YEAR && latest === BEYOND_ANY_YEAR) return undefined;
  return direction === 'desc'
    ? within(people.youngestSort, -latest, -earliest)
    : within(people.oldestSort, earliest, latest);
}

/** Those with no house stand together in an index, by id. */
function withNoHouse({ not }: PersonFilter) {
  const { residence, ...rest } = not ?? {};
  return residence && isEmpty(residence) && isEmpty(rest) ? isNull(people.houseId) : undefined;
}

export function personShortcut(filter: PersonFilter, order: PersonOrder | undefined) {
  if (!order) return withNoHouse(filter);
  return order.field === 'birthYear' ? fromBirthYear(filter, order.direction) : undefined;
}
