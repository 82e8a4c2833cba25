import { STREET, type Street } from './entities/street.ts';
import { type StreetFilter, streetMatches } from './queries/filters.ts';
import { STREET_ORDERS } from './queries/orders.ts';
import { type Args, edgeOf, rootPage } from './queries/page.ts';
import type { Reader } from './queries/reader.ts';

const ALL = { name: 'streets', loader: STREET, matches: streetMatches, orders: STREET_ORDERS };

export const allStreets = (reader: Reader, args: Args<StreetFilter, keyof typeof STREET_ORDERS>) =>
  rootPage(reader, ALL, args);
export const streetEdge = (street: Street) => edgeOf(street, ALL);

/** Ignores case and accents, but prefers an exact match. */
export function streetNamed(reader: Reader, name: string): Street | null {
  const alike = allStreets(reader, { filter: { name: { iexact: name } } }).nodes;
  return alike.find((street) => street.name === name) ?? alike[0] ?? null;
}
