import { graphql, useFragment } from 'react-relay';
import { Badge } from '../../shared/ui/Badge.tsx';
import { Portrait } from '../portrait/Portrait.tsx';
import type { PersonBadge_person$key } from './__generated__/PersonBadge_person.graphql.ts';
import { Lifespan } from './Lifespan.tsx';

interface Props {
  person: PersonBadge_person$key;
  size: number;
  /** How they are related to someone else, such as "mother". */
  relation?: string;
}

/** A face, a name, years and an address: enough to tell apart two people with the same name. */
export function PersonBadge({ size, relation, ...props }: Props) {
  const person = useFragment(
    graphql`
      fragment PersonBadge_person on Person @throwOnFieldError {
        fullName
        residence {
          name
        }
        ...Lifespan_person
        ...Portrait_person
      }
    `,
    props.person,
  );

  return (
    <Badge picture={<Portrait person={person} size={size} />} name={person.fullName}>
      {relation && <em>{relation}</em>}{' '}
      <small>
        <Lifespan person={person} />
      </small>{' '}
      <small>{person.residence?.name}</small>
    </Badge>
  );
}
