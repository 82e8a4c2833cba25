import { graphql, useFragment } from 'react-relay';
import { Link } from '../../shared/ui/Link.tsx';
import { Portrait } from '../portrait/Portrait.tsx';
import type { HouseCard_house$key } from './__generated__/HouseCard_house.graphql.ts';
import { Cottage } from './Cottage.tsx';
import { useMessages } from './messages.ts';
import './house.css';

/** A house's cottage, its address, and the faces of its first residents, now or in a past year. */
export function HouseCard({ house }: { house: HouseCard_house$key }) {
  const t = useMessages();
  const { id, databaseId, name, firstResidents, firstMembers } = useFragment(
    graphql`
      fragment HouseCard_house on House
      @argumentDefinitions(year: { type: "Int" }, isPast: { type: "Boolean!", defaultValue: false }) {
        id
        databaseId
        name
        firstResidents: residents(first: 5) @skip(if: $isPast) {
          totalCount
          nodes {
            id
            name
            ...Portrait_person
          }
        }
        firstMembers: members(first: 5, year: $year) @include(if: $isPast) {
          totalCount
          nodes {
            id
            name
            ...Portrait_person
          }
        }
      }
    `,
    house,
  );
  const { totalCount = 0, nodes = [] } = firstResidents ?? firstMembers ?? {};
  const nobody = firstMembers ? t.noneThen : t.headcount(0);
  const others = totalCount > nodes.length ? ` +${totalCount - nodes.length}` : '';

  return (
    <Link to={`/houses/${databaseId}`} className="card link-card house-card">
      <span className="garden">
        <Cottage seed={id} isLivedIn={totalCount > 0} size={136} />
        <span className="faces">
          {nodes.map((person) => (
            <Portrait key={person.id} person={person} size={40} />
          ))}
        </span>
      </span>
      <strong>{name}</strong>{' '}
      <small>{totalCount === 0 ? nobody : nodes.map((person) => person.name).join(', ') + others}</small>
    </Link>
  );
}
