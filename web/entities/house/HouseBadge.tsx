import { graphql, useFragment } from 'react-relay';
import { Badge } from '../../shared/ui/Badge.tsx';
import type { HouseBadge_house$key } from './__generated__/HouseBadge_house.graphql.ts';
import { Cottage } from './Cottage.tsx';
import { useMessages } from './messages.ts';

export function HouseBadge({ house, size }: { house: HouseBadge_house$key; size: number }) {
  const t = useMessages();
  const { id, name, residents } = useFragment(
    graphql`
      fragment HouseBadge_house on House {
        id
        name
        residents {
          totalCount
        }
      }
    `,
    house,
  );

  return (
    <Badge picture={<Cottage seed={id} isLivedIn={residents.totalCount > 0} size={size} />} name={name}>
      <small>{t.headcount(residents.totalCount)}</small>
    </Badge>
  );
}
