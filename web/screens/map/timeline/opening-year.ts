import { graphql, readInlineData } from 'react-relay';
import type { openingYear_query$key } from './__generated__/openingYear_query.graphql.ts';

const fragment = graphql`
  fragment openingYear_query on Query @inline {
    population {
      firstYear
      fullestYear
      counts
    }
    person(databaseId: $person) {
      estimatedBirthYear
      deathYear
    }
  }
`;

const PRIME = 35;

/**
 * The year to show when `asked` is wanted: the same, unless it is before everyone's birth or after everyone's
 * death. In place of the present, that gives the fullest year, or one in the life of whoever is chosen.
 */
export function openingYear(query: openingYear_query$key, asked: number | null, present: number) {
  const { population, person } = readInlineData(fragment, query);
  if (!population) return asked;
  const { firstYear, fullestYear, counts } = population;
  const lastYear = firstYear + counts.length - 1;
  if (asked === null && lastYear >= present) return null;

  const born = person?.estimatedBirthYear;
  const prime = born == null ? fullestYear : Math.min(born + PRIME, person?.deathYear ?? Infinity);
  const year = Math.max(firstYear, Math.min(lastYear, asked ?? prime));
  return year < present ? year : null;
}
