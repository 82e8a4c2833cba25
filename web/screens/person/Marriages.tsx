import { graphql, useFragment } from 'react-relay';
import { Icon } from '../../shared/ui/Icon.tsx';
import { Link } from '../../shared/ui/Link.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import type { Marriages_person$key } from './__generated__/Marriages_person.graphql.ts';
import { useMessages } from './messages.ts';

export function Marriages({ person }: { person: Marriages_person$key }) {
  const t = useMessages();
  const { marriages } = useFragment(
    graphql`
      fragment Marriages_person on Person {
        marriages {
          year
          endedBy
          endYear
          spouse {
            id
            databaseId
            fullName
          }
        }
      }
    `,
    person,
  );

  if (marriages.length === 0) return null;
  return (
    <Section title={t.marriages}>
      <ol className="stack marriages">
        {marriages.map(({ spouse, year, endedBy, endYear }, place) => (
          <li key={place}>
            <span className={endedBy ? 'medallion' : 'medallion marry'}>
              <Icon name="rings" />
            </span>
            <p>
              <Link to={`/people/${spouse.databaseId}`}>{spouse.fullName}</Link>{' '}
              <span className="soft">
                {t.married(year ?? null)}
                {endedBy && `, ${t.endings[endedBy]}`}
                {endYear != null && t.inYear(endYear)}
              </span>
            </p>
          </li>
        ))}
      </ol>
    </Section>
  );
}
