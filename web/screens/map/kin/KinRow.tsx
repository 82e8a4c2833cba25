import { graphql, useFragment } from 'react-relay';
import { Portrait } from '../../../entities/portrait/Portrait.tsx';
import { Link } from '../../../shared/ui/Link.tsx';
import type { KinRow_person$key } from './__generated__/KinRow_person.graphql.ts';
import type { Home } from './useKin.ts';
import { useWhereabouts } from './useWhereabouts.ts';

interface Props {
  person: KinRow_person$key;
  label: string | null;
  home: Home | null;
}

export function KinRow({ person, label, home }: Props) {
  const data = useFragment(
    graphql`
      fragment KinRow_person on Person {
        databaseId
        fullName
        estimatedBirthYear
        ...useWhereabouts_person
        ...Portrait_person
      }
    `,
    person,
  );
  const whereabouts = useWhereabouts(data, home);
  return (
    <li>
      <Link to={`/?person=${data.databaseId}`} className="person-row">
        <Portrait person={data} size={40} estimatedBirthYear={data.estimatedBirthYear} />
        <span>
          <b>{data.fullName}</b>{' '}
          <small>
            {label} · {whereabouts}
          </small>
        </span>
      </Link>
    </li>
  );
}
