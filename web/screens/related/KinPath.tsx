import { graphql, useFragment } from 'react-relay';
import { Portrait } from '../../entities/portrait/Portrait.tsx';
import { Link } from '../../shared/ui/Link.tsx';
import type { KinPath_kinship$data, KinPath_kinship$key } from './__generated__/KinPath_kinship.graphql.ts';
import { useMessages } from './messages.ts';

type Step = KinPath_kinship$data['path'][number];

const isChildOf = (child: Step, parent: Step) => child.parents.nodes.some(({ id }) => id === parent.id);

export function KinPath({ kinship }: { kinship: KinPath_kinship$key }) {
  const t = useMessages();
  const { path } = useFragment(
    graphql`
      fragment KinPath_kinship on Kinship {
        path {
          id
          databaseId
          fullName
          sex
          parents: relationships(relationship: parent) {
            nodes {
              id
            }
          }
          ...Portrait_person
        }
      }
    `,
    kinship,
  );

  function link(before: Step, person: Step) {
    if (isChildOf(before, person)) return t.steps.parent[person.sex ?? 'other'];
    return isChildOf(person, before) ? t.steps.child[person.sex ?? 'other'] : t.married;
  }

  return (
    <ol className="kin-path" aria-label={t.path}>
      {path.map((person, place) => {
        const before = path[place - 1];
        return (
          <li key={person.id}>
            {before && <span className="kin-link">{link(before, person)}</span>}{' '}
            <Link to={`/people/${person.databaseId}`}>
              <Portrait person={person} size={92} />
              {person.fullName}
            </Link>
          </li>
        );
      })}
    </ol>
  );
}
