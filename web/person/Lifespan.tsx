import { graphql, useFragment } from 'react-relay';
import { useWords } from '../language/language.ts';
import type { Lifespan_person$key } from './__generated__/Lifespan_person.graphql.ts';
import { words } from './words.ts';

/** "Born 1992" or "1901–1975", or as much of it as is known. */
export function Lifespan({ person }: { person: Lifespan_person$key }) {
  const t = useWords(words);
  const { birthYear, deathYear, isLiving } = useFragment(
    graphql`
      fragment Lifespan_person on Person {
        birthYear
        deathYear
        isLiving
      }
    `,
    person,
  );

  if (isLiving) return birthYear == null ? null : t.born(birthYear);
  if (birthYear != null) return `${birthYear}–${deathYear ?? '?'}`;
  return deathYear == null ? t.deceased : t.died(deathYear);
}
