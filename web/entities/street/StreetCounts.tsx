import { graphql, useFragment } from 'react-relay';
import type { StreetCounts_street$key } from './__generated__/StreetCounts_street.graphql.ts';
import { useMessages } from './messages.ts';

export function StreetCounts({ street }: { street: StreetCounts_street$key }) {
  const t = useMessages();
  const { all, empty } = useFragment(
    graphql`
      fragment StreetCounts_street on Street {
        all: houses {
          totalCount
        }
        empty: houses(filter: { not: { residents: {} } }) {
          totalCount
        }
      }
    `,
    street,
  );

  return t.houseCount(all.totalCount) + (empty.totalCount > 0 ? `, ${t.emptyCount(empty.totalCount)}` : '');
}
