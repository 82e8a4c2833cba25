import { isNull, sql } from 'drizzle-orm';
import { headcounts, people } from '../../../db/tables/people.ts';
import { isEmpty } from './define-filter.ts';
import type { PersonFilter } from './filters.ts';
import type { Counter } from './lists.ts';
import { type IntFilter, within } from './operators.ts';
import type { PersonOrder } from './orders.ts';

// Ways to speed up lists of people that SQLite's query planner cannot find. None changes a result.

const COUNTED = ['family', 'sex', 'isLiving', 'residence', 'and', 'or', 'not'];

function isCounted(filter: PersonFilter | null | undefined): boolean {
  if (!filter) return true;
  const inner = [...(filter.and ?? []), ...(filter.or ?? []), filter.not];
  return (
    Object.entries(filter).every(([field, value]) => value == null || COUNTED.includes(field)) &&
    isEmpty(filter.residence ?? {}) &&
    inner.every(isCounted)
  );
}

const HEADCOUNTS: Counter = { table: sql`${headcounts} as people`, total: sql`coalesce(sum(headcount), 0)` };

/** A filter that tests only what `headcounts` records can be counted from that table. */
export const headcountCounter = (filter: PersonFilter | null | undefined) =>
  isCounted(filter) ? HEADCOUNTS : undefined;

const BEYOND_ANY_YEAR = 2 ** 32;

/** The tests on the year of birth that everyone who matches must pass. */
const yearTests = (filter: PersonFilter): IntFilter[] => [
  filter.birthYear ?? {},
  ...(filter.and ?? []).flatMap(yearTests),
];

/** A list by age, of those born in certain years, can start at the first of those years. */
function fromBirthYear(filter: PersonFilter, direction: PersonOrder['direction']) {
  const tests = yearTests(filter);
  const lows = tests.flatMap(({ exact, gt, gte }) => exact ?? gt ?? gte ?? []);
  const highs = tests.flatMap(({ exact, lt, lte }) => exact ?? lt ?? lte ?? []);
  // With no bound at all, those whose year is unknown may match too.
  if (lows.length === 0 && highs.length === 0) return undefined;
  const earliest = Math.max(-BEYOND_ANY_YEAR, ...lows);
  const latest = Math.min(BEYOND_ANY_YEAR, ...highs);
  return direction === 'desc'
    ? within(people.youngestSort, -latest, -earliest)
    : within(people.oldestSort, earliest, latest);
}

/** People with no house are next to each other in an index, in order of id. */
function withNoHouse({ not }: PersonFilter) {
  const { residence, ...rest } = not ?? {};
  return residence && isEmpty(residence) && isEmpty(rest) ? isNull(people.houseId) : undefined;
}

export function personIndexHint(filter: PersonFilter, order: PersonOrder | undefined) {
  if (!order) return withNoHouse(filter);
  return order.field === 'birthYear' ? fromBirthYear(filter, order.direction) : undefined;
}
