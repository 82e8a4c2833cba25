import { graphql, usePaginationFragment } from 'react-relay';
import { PersonCard } from '../../entities/person/PersonCard.tsx';
import { PagedList } from '../../shared/relay/PagedList.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import type { Housemates_person$key } from './__generated__/Housemates_person.graphql.ts';
import { useMessages } from './messages.ts';

const fragment = graphql`
  fragment Housemates_person on Person
  @refetchable(queryName: "HousematesPageQuery")
  @argumentDefinitions(count: { type: "Int", defaultValue: 12 }, cursor: { type: "String" }) {
    isLiving
    housemates(first: $count, after: $cursor) @connection(key: "Housemates_housemates") {
      edges {
        node {
          id
          ...PersonCard_person
        }
      }
    }
  }
`;

/** Whom someone who has died lived with. For the living, their house shows it. */
export function Housemates({ person }: { person: Housemates_person$key }) {
  const t = useMessages();
  const pages = usePaginationFragment(fragment, person);
  const { edges } = pages.data.housemates;

  if (pages.data.isLiving || edges.length === 0) return null;
  return (
    <Section title={t.housemates}>
      <PagedList pages={pages} list={{ fragment, key: person, edges }}>
        {({ node }) => <PersonCard person={node} />}
      </PagedList>
    </Section>
  );
}
