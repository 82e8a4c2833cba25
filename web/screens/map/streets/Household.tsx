import { memo, use } from 'react';
import { graphql, useFragment } from 'react-relay';
import type { Relative } from '../kin/useKin.ts';
import { useMessages } from '../messages.ts';
import { MovingContext } from '../moving/useMoving.ts';
import { FIGURE, stamp } from '../scenery/shapes.ts';
import type { Household_people$key } from './__generated__/Household_people.graphql.ts';
import { MapLink } from './MapLink.tsx';
import { MapResident } from './MapResident.tsx';

interface Props {
  people: Household_people$key;
  /** The chosen person's relatives in this house. They are shown first if there is no room for everyone. */
  relatives?: readonly Relative[];
  /** Where to see those for whom there is no room. */
  moreLink: string;
}

const PLACES = 6;

/** Up to three stand in one row, and more in two. */
function placeOf(index: number, count: number) {
  const behind = count > 3 ? Math.floor(count / 2) : 0;
  const [place, abreast] = index < behind ? [index, behind] : [index - behind, count - behind];
  const spacing = abreast > 2 ? 50 : 70;
  return {
    x: (place - (abreast - 1) / 2) * spacing,
    y: behind === 0 ? -70 : index < behind ? -108 : -50,
    size: count > 2 ? 39 : 50,
    room: count === 1 ? 130 : spacing - 2,
  };
}

/** A household that is too far away for faces. It needs only their number. */
export const Figures = memo(function Figures({ count }: { count: number }) {
  const length = Math.min(count, PLACES);
  const sites = Array.from({ length }, (_, index) => ({ ...placeOf(index, length), scale: 1 }));
  return Object.entries(FIGURE).map(([part, shape]) => (
    <path key={part} className={`figure-${part}`} d={stamp(shape, sites)} />
  ));
});

/** The people of a house, drawn in its garden. */
export function Household({ people, relatives = [], moreLink }: Props) {
  const t = useMessages();
  const { pickingFor } = use(MovingContext);
  const { nodes, totalCount } = useFragment(
    graphql`
      fragment Household_people on PersonConnection {
        totalCount
        nodes {
          id
          ...MapResident_person
        }
      }
    `,
    people,
  );
  const isCrowded = totalCount > PLACES;
  const everyone = new Map(
    [...(isCrowded ? relatives.map(({ person }) => person) : []), ...nodes].map((each) => [each.id, each]),
  );
  const shown = [...everyone.values()].slice(0, isCrowded ? PLACES - 1 : PLACES);
  const count = shown.length + Number(isCrowded);

  const last = placeOf(count - 1, count);
  return (
    <g className="household" aria-hidden={pickingFor ? true : undefined}>
      {shown.map((person, index) => (
        <MapResident key={person.id} person={person} {...placeOf(index, count)} />
      ))}
      {isCrowded && (
        <MapLink
          to={moreLink}
          className="resident others"
          aria-label={t.others(totalCount - shown.length)}
          tabIndex={pickingFor ? -1 : undefined}
        >
          <circle className="ring" cx={last.x} cy={last.y} r="20" />
          <text x={last.x} y={last.y + 4.5}>
            +{totalCount - shown.length}
          </text>
        </MapLink>
      )}
    </g>
  );
}
