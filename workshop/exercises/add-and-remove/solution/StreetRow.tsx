// Given: one street. Only a street with no houses can be removed.

import { graphql, useFragment } from 'react-relay';
import type { StreetRow_street$key } from './__generated__/StreetRow_street.graphql.ts';

const fragment = graphql`
  fragment StreetRow_street on Street {
    id
    name
    houses {
      totalCount
    }
  }
`;

export function StreetRow(props: {
  street: StreetRow_street$key;
  onRemove: (id: string) => void;
}) {
  const { id, name, houses } = useFragment(fragment, props.street);
  return (
    <li>
      <span>{name}</span>{' '}
      {houses?.totalCount === 0 && (
        <button
          type="button"
          aria-label={`Remove ${name}`}
          onClick={() => props.onRemove(id)}
        >
          Remove
        </button>
      )}
    </li>
  );
}
