import { graphql, useFragment } from 'react-relay';
import { HouseCard } from '../../entities/house/HouseCard.tsx';
import { useMessages } from '../../shared/language/language.ts';
import { Empty } from '../../shared/ui/Empty.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import type { Home_house$key } from './__generated__/Home_house.graphql.ts';
import { messages } from './messages.ts';

export function Home(props: { house: Home_house$key | null | undefined; isLast: boolean }) {
  const t = useMessages(messages);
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
