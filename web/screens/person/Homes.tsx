import { graphql, useFragment } from 'react-relay';
import { Cottage } from '../../entities/house/Cottage.tsx';
import { HomeYears } from '../../entities/house/HomeYears.tsx';
import { Badge } from '../../shared/ui/Badge.tsx';
import { Link } from '../../shared/ui/Link.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import type { Homes_person$key } from './__generated__/Homes_person.graphql.ts';
import { useMessages } from './messages.ts';

export function Homes({ person }: { person: Homes_person$key }) {
  const t = useMessages();
  const { homes } = useFragment(
    graphql`
      fragment Homes_person on Person {
        homes {
          fromYear
          house {
            id
            databaseId
            name
          }
          ...HomeYears_homes
        }
      }
    `,
    person,
  );

  // One home, since nobody knows when, is already on the screen.
  if (homes.length <= 1 && homes[0]?.fromYear == null) return null;
  return (
    <Section title={t.homes}>
      <ol className="stays">
        {homes.map((home, place) => (
          <li key={place}>
            <Link to={`/houses/${home.house.databaseId}`}>
              <Badge picture={<Cottage seed={home.house.id} isLivedIn size={48} />} name={home.house.name}>
                <HomeYears homes={[home]} />
              </Badge>
            </Link>
          </li>
        ))}
      </ol>
    </Section>
  );
}
