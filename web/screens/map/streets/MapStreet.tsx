import { memo, use } from 'react';
import { graphql, useFragment } from 'react-relay';
import type { Box } from '../../../shared/camera/box.ts';
import { fitText } from '../../../shared/ui/fit-text.ts';
import { Link } from '../../../shared/ui/Link.tsx';
import type { Detail } from '../land/detail.ts';
import { CELL, LANE_Y, pointIn } from '../land/grid.ts';
import { terracesFor } from '../land/sites.ts';
import { Roofs, Verges } from '../scenery/StreetScenery.tsx';
import type { MapStreet_street$key } from './__generated__/MapStreet_street.graphql.ts';
import type { Terraces_houses$key } from './__generated__/Terraces_houses.graphql.ts';
import { SceneContext } from './scene.ts';
import { LazyTerraces, Terraces } from './Terraces.tsx';
import './streets.css';

interface Props {
  street: MapStreet_street$key;
  /** If left out, the houses are fetched when they are needed. */
  houses?: Terraces_houses$key;
  detail: Detail;
  /** In a long street, only the houses in this box show their people. */
  facesIn?: Box;
}

export const MapStreet = memo(function MapStreet({ street, houses, detail, facesIn }: Props) {
  const { plan } = use(SceneContext);
  const data = useFragment(
    graphql`
      fragment MapStreet_street on Street {
        id
        databaseId
        name
        plot
        houses(first: 100) {
          totalCount
        }
      }
    `,
    street,
  );
  const cell = plan.cellOf(data.plot);
  const houseCount = data.houses.totalCount;
  const isSketch = detail === 'roofs';
  const terraces = { streetId: data.id, cell, houseCount, hasFaces: detail === 'faces', facesIn, from: 0 };

  const size = isSketch ? 40 : detail === 'faces' && terracesFor(houseCount).scale < 0.6 ? 12 : 19;
  const name = fitText(data.name, size, CELL.width - 120);
  const onLane = (offset: number) =>
    pointIn(cell, CELL.width / 2 + offset, LANE_Y + (isSketch ? 0 : size * 0.7 - 4));
  const sign = onLane(0);
  const slope = (Math.atan2(onLane(100).y - onLane(-100).y, 200) * 180) / Math.PI;

  return (
    <g>
      <Verges {...cell} houseCount={houseCount} />
      <Link to={`/streets/${data.databaseId}`} className="street" aria-label={data.name}>
        {isSketch && <Roofs {...cell} houseCount={houseCount} />}
        <g className="nameplate" transform={`translate(${sign.x} ${sign.y}) rotate(${slope})`}>
          <rect
            x={-name.width / 2 - size * 0.6}
            y={-size * 0.75}
            width={name.width + size * 1.2}
            height={size * 1.5}
            rx={size / 4}
            strokeWidth={size / 11}
          />
          <text y={name.fontSize * 0.34} fontSize={name.fontSize}>
            {name.text}
          </text>
        </g>
      </Link>
      {!isSketch &&
        (houses ? <Terraces houses={houses} {...terraces} /> : <LazyTerraces {...terraces} after={null} />)}
    </g>
  );
});
