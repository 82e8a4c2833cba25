import { type RefObject, use, useCallback, useEffect, useMemo, useRef } from 'react';
import { graphql, useFragment } from 'react-relay';
import type { Size } from '../../shared/camera/box.ts';
import type { Camera } from '../../shared/camera/camera.ts';
import { Viewport } from '../../shared/camera/Viewport.tsx';
import type { VillageMap_query$key } from './__generated__/VillageMap_query.graphql.ts';
import { KinPins } from './kin/KinPins.tsx';
import { boundsOf, FAR, firstView } from './land/detail.ts';
import { districtsIn, HOME_DISTRICT, keyOf } from './land/grid.ts';
import { useMessages } from './messages.ts';
import { PresumedLanes } from './presumed/PresumedLanes.tsx';
import { Scenery } from './scenery/Scenery.tsx';
import { District, FarDistrict } from './streets/District.tsx';
import { SceneContext } from './streets/scene.ts';

interface Props {
  query: VillageMap_query$key;
  cameraRef: RefObject<Camera | null>;
}

/** The home district comes with the screen's query. Other districts load as they come into view. */
export function VillageMap({ query, cameraRef }: Props) {
  const t = useMessages();
  const { plan, kin } = use(SceneContext);
  const data = useFragment(
    graphql`
      fragment VillageMap_query on Query {
        villageName
        ...District_query @arguments(plots: $plots)
        ...PresumedLanes_query
        detailedStreets: allStreets(filter: { plot: { in: $detailedPlots } }) {
          nodes {
            id
            houses(first: 100) {
              ...Terraces_houses @arguments(withFaces: true)
            }
          }
        }
        distantStreets: allStreets(filter: { plot: { in: $distantPlots } }) {
          nodes {
            houses(first: 100) {
              ...Terraces_houses @arguments(withFaces: false)
            }
          }
        }
      }
    `,
    query,
  );
  const loaded = new Map(data.detailedStreets.nodes.map(({ id, houses }) => [id, houses]));
  const bounds = useMemo(() => boundsOf(plan), [plan]);
  const home = useCallback((screen: Size) => firstView(plan, screen, kin?.box), [plan, kin]);

  // Move the camera only when a new person is chosen, so that Back finds the map as it was left.
  const revealed = useRef(kin?.chosen.id);
  useEffect(() => {
    if (kin?.box && kin.chosen.id !== revealed.current) cameraRef.current?.revealUnlessHome(kin.box);
    revealed.current = kin?.chosen.id;
  }, [kin, cameraRef]);

  return (
    <Viewport label={t.mapOf(data.villageName)} bounds={bounds} home={home} cameraRef={cameraRef}>
      {(view) => {
        const isFar = view.scale < FAR;
        return (
          <>
            <svg className={kin ? 'village-map has-kin' : 'village-map'} role="none">
              <Scenery plan={plan} districts={districtsIn(view.box)} isFar={isFar} />
              {!isFar &&
                districtsIn(view.detailBox).map((district) =>
                  keyOf(district) === keyOf(HOME_DISTRICT) ? (
                    <District key="home" query={data} view={view} loaded={loaded} />
                  ) : (
                    <FarDistrict key={keyOf(district)} plots={plan.plotsIn(district)} view={view} />
                  ),
                )}
              {!isFar && <PresumedLanes query={data} view={view} />}
            </svg>
            {kin && <KinPins kin={kin} zoom={view.scale} />}
          </>
        );
      }}
    </Viewport>
  );
}
