import { graphql, usePaginationFragment } from 'react-relay';
import { HomeYears } from '../../entities/house/HomeYears.tsx';
import { Portrait } from '../../entities/portrait/Portrait.tsx';
import { useYear } from '../../entities/village/context.ts';
import { PagedList } from '../../shared/relay/PagedList.tsx';
import { Badge } from '../../shared/ui/Badge.tsx';
import { Link } from '../../shared/ui/Link.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import type { AllResidents_house$key } from './__generated__/AllResidents_house.graphql.ts';
import { useMessages } from './messages.ts';

const fragment = graphql`
  fragment AllResidents_house on House
  @refetchable(queryName: "AllResidentsPageQuery")
  @argumentDefinitions(count: { type: "Int", defaultValue: 12 }, cursor: { type: "String" }) {
    residents {
      totalCount
    }
    allResidents(first: $count, after: $cursor, orderBy: [{ field: birthYear }])
      @connection(key: "AllResidents_allResidents") {
      totalCount
      edges {
        homes {
          fromYear
          ...HomeYears_homes
        }
        node {
          id
          databaseId
          fullName
          ...Portrait_person
        }
      }
    }
  }
`;

/** Everyone who has lived in a house, the eldest first, with their years there. */
export function AllResidents({ house }: { house: AllResidents_house$key }) {
  const t = useMessages();
  const year = useYear();
  const pages = usePaginationFragment(fragment, house);
  const { edges, totalCount } = pages.data.allResidents;
  const hasYears = edges.some(({ homes }) => homes.some(({ fromYear }) => fromYear != null));
  const isShownAbove = year === null && !hasYears && totalCount === pages.data.residents.totalCount;

  if (totalCount === 0 || isShownAbove) return null;
  return (
    <Section title={t.allResidents}>
      <PagedList className="stays" pages={pages} list={{ fragment, key: house, edges }}>
        {({ node, homes }) => (
          <Link to={`/people/${node.databaseId}`}>
            <Badge picture={<Portrait person={node} size={48} />} name={node.fullName}>
              <HomeYears homes={homes} />
            </Badge>
          </Link>
        )}
      </PagedList>
    </Section>
  );
}
