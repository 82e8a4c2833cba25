import { graphql, useFragment } from 'react-relay';
import { HouseCard } from '../../entities/house/HouseCard.tsx';
import { useYear } from '../../entities/village/context.ts';
import { Empty } from '../../shared/ui/Empty.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import type { Home_person$key } from './__generated__/Home_person.graphql.ts';
import { useMessages } from './messages.ts';

/** Where they live, where they last lived, or where they lived in the past year that is on screen. */
export function Home({ person }: { person: Home_person$key }) {
  const t = useMessages();
  const year = useYear();
  const { residence, lastResidence, household } = useFragment(
    graphql`
      fragment Home_person on Person {
        residence @skip(if: $isPast) {
          ...HouseCard_house
        }
        lastResidence @skip(if: $isPast) {
          ...HouseCard_house
        }
        household(year: $year) @include(if: $isPast) {
          house {
            ...HouseCard_house @arguments(year: $year, isPast: true)
          }
        }
      }
    `,
    person,
  );
  const house = residence ?? lastResidence ?? household?.house;

  return (
    <Section title={year !== null ? t.homeIn(year) : lastResidence ? t.lastHome : t.home}>
      {house ? <HouseCard house={house} /> : <Empty>{household === null ? t.notAlive : t.noHome}</Empty>}
    </Section>
  );
}
