import { graphql, useFragment } from 'react-relay';
import type { Lifespan_person$data, Lifespan_person$key } from './__generated__/Lifespan_person.graphql.ts';
import { useMessages } from './messages.ts';

type Life = Omit<Lifespan_person$data, ' $fragmentType'>;
type Wording = Pick<ReturnType<typeof useMessages>, 'born' | 'years' | 'died' | 'deceased'>;

/** "Born 1992" or "1901–1975", or as much of it as is known. */
export function lifespanOf({ birthYear, deathYear, isLiving }: Life, t: Wording) {
  if (isLiving) return birthYear == null ? null : t.born(birthYear);
  if (birthYear != null) return t.years(birthYear, deathYear);
  return deathYear == null ? t.deceased : t.died(deathYear);
}

export function Lifespan({ person }: { person: Lifespan_person$key }) {
  const t = useMessages();
  const life = useFragment(
    graphql`
      fragment Lifespan_person on Person {
        birthYear
        deathYear
        isLiving
      }
    `,
    person,
  );
  return lifespanOf(life, t);
}
