import { graphql, useFragment } from 'react-relay';
import { Portrait } from '../../entities/portrait/Portrait.tsx';
import { Link } from '../../shared/ui/Link.tsx';
import type { FaceList_people$key } from './__generated__/FaceList_people.graphql.ts';

export function FaceList({ people }: { people: FaceList_people$key }) {
  const { nodes } = useFragment(
    graphql`
      fragment FaceList_people on PersonConnection {
        nodes {
          databaseId
          fullName
          ...Portrait_person
        }
      }
    `,
    people,
  );
  return (
    <ul className="face-list">
      {nodes.map((person) => (
        <li key={person.databaseId}>
          <Link to={`/?person=${person.databaseId}`} className="person-row">
            <Portrait person={person} size={40} />
            <b>{person.fullName}</b>
          </Link>
        </li>
      ))}
    </ul>
  );
}
