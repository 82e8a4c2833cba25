import { memo, use, useEffect } from 'react';
import { graphql, useFragment } from 'react-relay';
import type { Box } from '../../../shared/camera/box.ts';
import type { Detail } from '../land/detail.ts';
import { terracesFor } from '../land/sites.ts';
import { Roofs, Verges } from '../scenery/StreetScenery.tsx';
import type { MapStreet_street$key } from './__generated__/MapStreet_street.graphql.ts';
import type { Terraces_houses$key } from './__generated__/Terraces_houses.graphql.ts';
import { MapLink } from './MapLink.tsx';
import { Nameplate } from './Nameplate.tsx';
import { SceneContext } from './scene.ts';
import { LazyTerraces, Terraces } from './Terraces.tsx';
import './streets.css';

interface Props {
  street: MapStreet_street$key;
  /** If left out, the houses are fetched when they are needed. */
  houses?: Terraces_houses$key;
  detail: Detail;
  /** In a long street, only the houses in this box are drawn in full. */
  drawnIn?: Box;
}

export const MapStreet = memo(function MapStreet({ street, houses, detail, drawnIn }: Props) {
  const { plan, onScreen } = use(SceneContext);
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
  useEffect(() => {
    onScreen.streets.set(data.plot, detail);
    return () => void onScreen.streets.delete(data.plot);
  }, [onScreen, data.plot, detail]);

  const terraces = { streetId: data.id, cell, houseCount, hasFaces: detail === 'faces', drawnIn, from: 0 };

  const size = isSketch ? 40 : detail === 'faces' && terracesFor(houseCount).scale < 0.6 ? 12 : 19;

  return (
    <g>
      <Verges {...cell} houseCount={houseCount} />
      <MapLink to={`/streets/${data.databaseId}`} className="street" aria-label={data.name}>
        {isSketch && <Roofs {...cell} houseCount={houseCount} />}
        <Nameplate {...cell} text={data.name} size={size} />
      </MapLink>
      {!isSketch &&
        (houses ? <Terraces houses={houses} {...terraces} /> : <LazyTerraces {...terraces} after={null} />)}
    </g>
  );
});
