import { graphql, useFragment } from 'react-relay';
import { Badge } from '../../shared/ui/Badge.tsx';
import type { StreetBadge_street$key } from './__generated__/StreetBadge_street.graphql.ts';
import { useMessages } from './messages.ts';

export function StreetBadge({ street, size }: { street: StreetBadge_street$key; size: number }) {
  const t = useMessages();
  const { name, houses } = useFragment(
    graphql`
      fragment StreetBadge_street on Street {
        name
        houses {
          totalCount
        }
      }
    `,
    street,
  );
  const fingerpost = (
    <svg viewBox="0 0 40 40" width={size} height={size} aria-hidden="true">
      <ellipse cx={20} cy={36} rx={15} ry={3.5} fill="var(--meadow)" />
      <path d="M17 4h4v32h-4z" fill="var(--timber)" />
      <path d="M6 9h24l6 6-6 6H6z" fill="var(--slate)" />
      <path d="M11 15h17" stroke="var(--card)" strokeWidth={2} strokeLinecap="round" strokeDasharray="6 4" />
    </svg>
  );

  return (
    <Badge picture={fingerpost} name={name}>
      <small>{t.houseCount(houses.totalCount)}</small>
    </Badge>
  );
}
