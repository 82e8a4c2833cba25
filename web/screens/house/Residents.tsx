import '../../entities/house/house.css';
import { graphql, usePaginationFragment } from 'react-relay';
import { PersonCard } from '../../entities/person/PersonCard.tsx';
import { PagedList } from '../../shared/relay/PagedList.tsx';
import { Empty } from '../../shared/ui/Empty.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import type { Residents_house$key } from './__generated__/Residents_house.graphql.ts';
import { useMessages } from './messages.ts';

const fragment = graphql`
  fragment Residents_house on House
  @refetchable(queryName: "ResidentsPageQuery")
  @argumentDefinitions(count: { type: "Int", defaultValue: 24 }, cursor: { type: "String" }) {
    inhabitants: residents(first: $count, after: $cursor) @connection(key: "Residents_inhabitants") {
      edges {
        node {
          id
          databaseId
          ...PersonCard_person
        }
      }
    }
  }
`;

export function Residents({ house }: { house: Residents_house$key }) {
  const t = useMessages();
  const pages = usePaginationFragment(fragment, house);
  // `@appendNode` puts a new resident last, so sort them as the server does.
  const edges = pages.data.inhabitants.edges.toSorted((a, b) => a.node.databaseId - b.node.databaseId);

  return (
    <Section title={t.residents}>
      {edges.length === 0 && <Empty>{t.nobody}</Empty>}
      <PagedList className="cards household" pages={pages} list={{ fragment, key: house, edges }}>
        {({ node }) => <PersonCard person={node} />}
      </PagedList>
    </Section>
  );
}
