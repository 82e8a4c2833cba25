import { graphql, useFragment } from 'react-relay';
import { HouseCard } from '../house/HouseCard.tsx';
import { useWords } from '../language/language.ts';
import { Empty } from '../ui/Empty.tsx';
import { Section } from '../ui/Section.tsx';
import type { Home_house$key } from './__generated__/Home_house.graphql.ts';
import { words } from './words.ts';

export function Home(props: { house: Home_house$key | null | undefined; isLast: boolean }) {
  const t = useWords(words);
  const house = useFragment(
    graphql`
      fragment Home_house on House {
        ...HouseCard_house
      }
    `,
    props.house,
  );

  return (
    <Section title={props.isLast ? t.lastHome : t.home}>
      {house ? <HouseCard house={house} /> : <Empty>{t.noHome}</Empty>}
    </Section>
  );
}
