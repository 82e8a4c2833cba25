import { use } from 'react';
import { graphql, useFragment } from 'react-relay';
import { Portrait } from '../../../entities/portrait/Portrait.tsx';
import { fitText } from '../../../shared/ui/fit-text.ts';
import { MovingContext } from '../moving/useMoving.ts';
import type { MapResident_person$key } from './__generated__/MapResident_person.graphql.ts';
import { MapLink } from './MapLink.tsx';
import { SceneContext } from './scene.ts';

interface Props {
  person: MapResident_person$key;
  x: number;
  y: number;
  size: number;
  /** The width available for the name. */
  room: number;
}

/** A face in a garden. It is a link that chooses the person, and it can be dragged to another house. */
export function MapResident({ person, x, y, size, room }: Props) {
  const { kin } = use(SceneContext);
  const { pickingFor, startDrag } = use(MovingContext);
  const data = useFragment(
    graphql`
      fragment MapResident_person on Person {
        id
        databaseId
        name
        fullName
        estimatedBirthYear
        # Not shown, but a move has to know which garden to take them out of.
        residence(year: $year) {
          id
        }
        ...Portrait_person
      }
    `,
    person,
  );
  const isChosen = kin?.chosen.id === data.id;
  const label = kin?.relatives.get(data.id)?.label;
  // One whole name reads better than several that are cut short.
  const fit = (text: string) => fitText(text, size > 40 ? 15 : 13, room);
  const whole = fit(data.name);
  const name = whole.text === data.name ? whole : fit(data.name.replace(/ .*/, ''));
  return (
    <MapLink
      to={`/?person=${data.databaseId}`}
      className={label ? 'resident is-kin' : 'resident'}
      aria-label={label ? `${data.fullName}, ${label}` : data.fullName}
      aria-current={isChosen || undefined}
      tabIndex={pickingFor ? -1 : undefined}
      onPointerDown={(event) => startDrag(event, { id: data.id, hasHome: Boolean(data.residence) }, data)}
    >
      <title>{data.fullName}</title>
      <circle className="ring" cx={x} cy={y} r={size / 2 + 1.5} />
      <g className="likeness" transform={`translate(${x - size / 2} ${y - size / 2})`}>
        <Portrait person={data} size={size} estimatedBirthYear={data.estimatedBirthYear} />
      </g>
      <text x={x} y={y + size / 2 + name.fontSize} fontSize={name.fontSize}>
        {name.text}
      </text>
    </MapLink>
  );
}
