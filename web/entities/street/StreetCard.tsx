import { graphql, useFragment } from 'react-relay';
import { Link } from '../../shared/ui/Link.tsx';
import { Sheep } from '../../shared/ui/Sheep.tsx';
import { Cottage } from '../house/Cottage.tsx';
import type { StreetCard_street$key } from './__generated__/StreetCard_street.graphql.ts';
import { StreetCounts } from './StreetCounts.tsx';
import '../house/house.css';

export function StreetCard(props: { street: StreetCard_street$key }) {
  const street = useFragment(
    graphql`
      fragment StreetCard_street on Street {
        databaseId
        name
        terrace: houses(first: 4) {
          nodes {
            id
            residents {
              totalCount
            }
          }
        }
        ...StreetCounts_street
      }
    `,
    props.street,
  );

  return (
    <Link to={`/streets/${street.databaseId}`} className="card link-card house-card">
      <span className="garden terrace">
        {street.terrace.nodes.map(({ id, residents }) => (
          <Cottage key={id} seed={id} isLivedIn={residents.totalCount > 0} size={104} />
        ))}
        {street.terrace.nodes.length === 0 && (
          <svg viewBox="-50 -26 100 28" width={150} aria-hidden="true">
            <Sheep x={-18} y={0} />
            <Sheep x={22} y={-1} scale={0.7} />
          </svg>
        )}
      </span>
      <strong>{street.name}</strong>{' '}
      <small>
        <StreetCounts street={street} />
      </small>
    </Link>
  );
}
