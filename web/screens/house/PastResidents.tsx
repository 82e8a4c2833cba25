import { graphql, usePaginationFragment } from 'react-relay';
import { PersonCard } from '../../entities/person/PersonCard.tsx';
import { useMessages } from '../../shared/language/language.ts';
import { MorePages } from '../../shared/relay/MorePages.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import type { PastResidents_house$key } from './__generated__/PastResidents_house.graphql.ts';
import { messages } from './messages.ts';

const fragment = graphql`
  fragment PastResidents_house on House
  @refetchable(queryName: "PastResidentsPageQuery")
  @argumentDefinitions(count: { type: "Int", defaultValue: 12 }, cursor: { type: "String" }) {
    pastResidents(first: $count, after: $cursor, orderBy: [{ field: birthYear, direction: desc }])
      @connection(key: "PastResidents_pastResidents") {
      edges {
        node {
          id
          ...PersonCard_person
        }
      }
    }
  }
`;

export function PastResidents({ house }: { house: PastResidents_house$key }) {
  const t = useMessages(messages);
  const pages = usePaginationFragment(fragment, house);
  const { edges } = pages.data.pastResidents;

  if (edges.length === 0) return null;
  return (
    <Section title={t.pastResidents}>
      <ul className="cards">
        {edges.map(({ node }) => (
          <li key={node.id}>
            <PersonCard person={node} />
          </li>
        ))}
      </ul>
      <MorePages pages={pages} list={{ fragment, key: house, length: edges.length }} />
    </Section>
  );
}
