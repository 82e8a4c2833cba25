import { graphql, usePaginationFragment } from 'react-relay';
import { HomeYears } from '../../entities/house/HomeYears.tsx';
import { Portrait } from '../../entities/portrait/Portrait.tsx';
import { useYear } from '../../entities/village/context.ts';
import { useMessages } from '../../shared/language/language.ts';
import { MorePages } from '../../shared/relay/MorePages.tsx';
import { Badge } from '../../shared/ui/Badge.tsx';
import { Link } from '../../shared/ui/Link.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import type { AllResidents_house$key } from './__generated__/AllResidents_house.graphql.ts';
import { messages } from './messages.ts';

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
  const t = useMessages(messages);
  const year = useYear();
  const pages = usePaginationFragment(fragment, house);
  const { edges, totalCount } = pages.data.allResidents;
  const hasYears = edges.some(({ homes }) => homes.some(({ fromYear }) => fromYear != null));
  const isShownAbove = year === null && !hasYears && totalCount === pages.data.residents.totalCount;

  if (totalCount === 0 || isShownAbove) return null;
  return (
    <Section title={t.allResidents}>
      <ul className="stays">
        {edges.map(({ node, homes }) => (
          <li key={node.id}>
            <Link to={`/people/${node.databaseId}`}>
              <Badge picture={<Portrait person={node} size={48} />} name={node.fullName}>
                <HomeYears homes={homes} />
              </Badge>
            </Link>
          </li>
        ))}
      </ul>
      <MorePages pages={pages} list={{ fragment, key: house, length: edges.length }} />
    </Section>
  );
}
