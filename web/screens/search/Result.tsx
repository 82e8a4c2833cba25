import { graphql, useFragment } from 'react-relay';
import { HouseBadge } from '../../entities/house/HouseBadge.tsx';
import { PersonBadge } from '../../entities/person/PersonBadge.tsx';
import { StreetBadge } from '../../entities/street/StreetBadge.tsx';
import type { Result_result$key } from './__generated__/Result_result.graphql.ts';

export function Result({ size, ...props }: { result: Result_result$key; size: number }) {
  const result = useFragment(
    graphql`
      fragment Result_result on Anything {
        ...PersonBadge_person @alias(as: "person")
        ...HouseBadge_house @alias(as: "house")
        ...StreetBadge_street @alias(as: "street")
      }
    `,
    props.result,
  );

  // Each alias is set only if the result has its fragment's type.
  if (result.person) return <PersonBadge person={result.person} size={size} />;
  if (result.house) return <HouseBadge house={result.house} size={size} />;
  return result.street && <StreetBadge street={result.street} size={size} />;
}
