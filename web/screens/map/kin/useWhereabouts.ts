import { graphql, useFragment } from 'react-relay';
import { useYear } from '../../../entities/village/context.ts';
import { useMessages } from '../messages.ts';
import type { useWhereabouts_person$key } from './__generated__/useWhereabouts_person.graphql.ts';
import type { Home } from './useKin.ts';

/** Where someone is on the map in the year shown, in words, or why they are not on it. */
export function useWhereabouts(person: useWhereabouts_person$key, home: Home | null): string {
  const t = useMessages();
  const year = useYear();
  const { isLiving, estimatedBirthYear: born } = useFragment(
    graphql`
      fragment useWhereabouts_person on Person {
        isLiving
        estimatedBirthYear
      }
    `,
    person,
  );
  if (home) return home.name ?? t.presumed;
  if (year !== null && born != null && year < born) return t.unborn;
  return isLiving ? t.noAddress : t.dead;
}
