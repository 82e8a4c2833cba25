import { graphql, useFragment } from 'react-relay';
import { Portrait } from '../../../entities/portrait/Portrait.tsx';
import { useMessages } from '../../../shared/language/language.ts';
import { Link } from '../../../shared/ui/Link.tsx';
import { messages } from '../messages.ts';
import type { KinRow_person$key } from './__generated__/KinRow_person.graphql.ts';

interface Props {
  person: KinRow_person$key;
  label: string | null;
  address: string | undefined;
}

export function KinRow({ person, label, address }: Props) {
  const t = useMessages(messages);
  const data = useFragment(
    graphql`
      fragment KinRow_person on Person {
        databaseId
        fullName
        isLiving
        ...Portrait_person
      }
    `,
    person,
  );
  return (
    <li>
      <Link to={`/?person=${data.databaseId}`} className="person-row">
        <Portrait person={data} size={40} />
        <span>
          <b>{data.fullName}</b>{' '}
          <small>
            {label} · {address ?? (data.isLiving ? t.noAddress : t.dead)}
          </small>
        </span>
      </Link>
    </li>
  );
}
