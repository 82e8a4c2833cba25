import { graphql, useFragment } from 'react-relay';
import { Link } from '../../shared/ui/Link.tsx';
import type { PersonCard_person$key } from './__generated__/PersonCard_person.graphql.ts';
import { PersonBadge } from './PersonBadge.tsx';

export function PersonCard(props: { person: PersonCard_person$key; relation?: string }) {
  const person = useFragment(
    graphql`
      fragment PersonCard_person on Person {
        databaseId
        ...PersonBadge_person
      }
    `,
    props.person,
  );

  return (
    <Link to={`/people/${person.databaseId}`} className="card link-card">
      <PersonBadge person={person} size={60} relation={props.relation} />
    </Link>
  );
}
