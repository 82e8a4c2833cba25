import '../../entities/house/house.css';
import { graphql, usePaginationFragment } from 'react-relay';
import { PersonCard } from '../../entities/person/PersonCard.tsx';
import { PagedList } from '../../shared/relay/PagedList.tsx';
import { Empty } from '../../shared/ui/Empty.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import type { Members_house$key } from './__generated__/Members_house.graphql.ts';
import { useMessages } from './messages.ts';

const fragment = graphql`
  fragment Members_house on House
  @refetchable(queryName: "MembersPageQuery")
  @argumentDefinitions(count: { type: "Int", defaultValue: 24 }, cursor: { type: "String" }) {
    members(year: $year, first: $count, after: $cursor) @connection(key: "Members_members") {
      edges {
        node {
          id
          recordedHome: residence(year: $year) {
            id
          }
          ...PersonCard_person
        }
      }
    }
  }
`;

/** The household of a past year, as the map shows it: with any family who are presumed to have lived there. */
export function Members({ house, year }: { house: Members_house$key; year: number }) {
  const t = useMessages();
  const pages = usePaginationFragment(fragment, house);
  const { edges } = pages.data.members;

  return (
    <Section title={t.residentsIn(year)}>
      {edges.length === 0 && <Empty>{t.nobodyThen}</Empty>}
      <PagedList className="cards household" pages={pages} list={{ fragment, key: house, edges }}>
        {({ node }) => <PersonCard person={node} relation={node.recordedHome ? undefined : t.presumed} />}
      </PagedList>
    </Section>
  );
}
