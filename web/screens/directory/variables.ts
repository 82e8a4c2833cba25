import { nameFilters } from '../../entities/person/name-filter.ts';
import type { PersonFilter, PersonOrder } from './__generated__/DirectoryScreenQuery.graphql.ts';

/** The directory's menus: for each search param, the filter that each of its values stands for. */
export const MENUS = {
  status: { living: { isLiving: true }, dead: { isLiving: false } },
  address: { known: { residence: {} }, none: { not: { residence: {} } } },
  married: { yes: { isMarried: true }, no: { isMarried: false } },
  sex: { female: { sex: 'female' }, male: { sex: 'male' }, other: { sex: 'other' } },
} satisfies Record<string, Record<string, PersonFilter>>;

/** The fields that are filtered by any part of their text. Each is also the name of its search param. */
export const TEXTS = ['occupation', 'birthplace'] as const;

const BY_FAMILY: PersonOrder[] = [{ field: 'family' }, { field: 'name' }];

export const ORDERS = {
  name: [{ field: 'name' }, { field: 'family' }],
  oldest: [{ field: 'birthYear' }],
  youngest: [{ field: 'birthYear', direction: 'desc' }],
} satisfies Record<string, PersonOrder[]>;

const pick = <Value>(choices: Record<string, Value>, key: string | null) =>
  key !== null && Object.hasOwn(choices, key) ? choices[key] : undefined;

const year = (text: string | null) => (text && /^-?\d{1,4}$/.test(text) ? Number(text) : undefined);

/** Search params with invalid values are ignored. */
export function directoryVariables(search: URLSearchParams) {
  const [gte, lte] = [year(search.get('bornFrom')), year(search.get('bornTo'))];
  const tests: PersonFilter[] = [
    ...nameFilters(search.get('q') ?? ''),
    ...Object.entries(MENUS).flatMap(([name, menu]) => pick<PersonFilter>(menu, search.get(name)) ?? []),
    ...TEXTS.flatMap((name): PersonFilter[] => {
      const icontains = search.get(name)?.trim();
      return icontains ? [{ [name]: { icontains } }] : [];
    }),
    ...(gte === undefined ? [] : [{ birthYear: { gte } }]),
    ...(lte === undefined ? [] : [{ birthYear: { lte } }]),
  ];
  const family = search.get('family');

  return {
    filter: { and: family ? [...tests, { family: { exact: family } }] : tests },
    // The family buttons use this filter, so that choosing one family does not hide the others.
    anyFamily: { and: tests },
    orderBy: pick<PersonOrder[]>(ORDERS, search.get('sort')) ?? BY_FAMILY,
    isCounted: true,
  };
}
