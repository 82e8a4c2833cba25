import { useMemo, useRef } from 'react';
import { graphql, usePreloadedQuery } from 'react-relay';
import { useNavigate } from 'react-router';
import type { Camera } from '../../shared/camera/camera.ts';
import type { ScreenProps } from '../../shared/relay/screen.tsx';
import { PageTitle } from '../../shared/ui/PageTitle.tsx';
import type { MapScreenQuery } from './__generated__/MapScreenQuery.graphql.ts';
import { KinPanel } from './kin/KinPanel.tsx';
import { useKin } from './kin/useKin.ts';
import { planFor } from './land/plan.ts';
import { DragPreview } from './moving/DragPreview.tsx';
import { MovingContext, useMoving } from './moving/useMoving.ts';
import { Noticeboard } from './Noticeboard.tsx';
import { VillageMap } from './VillageMap.tsx';
import './map.css';

/** Decided once, so that rotating a phone does not rearrange the village. */
const isUpright = innerWidth < 640 && innerHeight > innerWidth;

export function MapScreen({ queryRef }: ScreenProps<MapScreenQuery>) {
  const data = usePreloadedQuery<MapScreenQuery>(
    graphql`
      query MapScreenQuery(
        $plots: [Int!]!
        $firstPlots: Int!
        $person: Int!
        $language: Language!
        $withViewer: Boolean = false
      ) @throwOnFieldError {
        viewer @include(if: $withViewer) {
          ...VillageProvider_viewer
        }
        villageName
        plotCount
        living: allPeople(filter: { isLiving: true }) {
          totalCount
        }
        everyone: allPeople {
          totalCount
        }
        person(databaseId: $person) {
          id
          fullName
          ...useKin_person
          ...KinPanel_person
        }
        ...Noticeboard_query
        ...VillageMap_query
      }
    `,
    queryRef,
  );
  const { person, plotCount } = data;
  const navigate = useNavigate();
  const camera = useRef<Camera>(null);
  const plan = useMemo(() => planFor(plotCount, isUpright), [plotCount]);
  // If almost nobody is alive, as in an old census, the dead are shown in their last homes.
  const isHistoric = data.living.totalCount * 50 < data.everyone.totalCount;
  const kin = useKin(person, plan, isHistoric);
  const { moving, dragged, startPicking } = useMoving(kin?.chosen, camera);

  function close() {
    const face = document.querySelector<SVGElement>('.resident[aria-current]');
    (face ?? document.querySelector<HTMLElement>('.viewport-frame'))?.focus();
    void navigate('/');
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it handles Escape for the controls inside it
    <div
      className="map-screen"
      onKeyDown={({ key }) => key === 'Escape' && person && (moving.pickingFor ? moving.cancel() : close())}
    >
      <PageTitle>{person ? `${person.fullName} · ${data.villageName}` : data.villageName}</PageTitle>
      <MovingContext value={moving}>
        <Noticeboard query={data} isHeadingOnly={Boolean(person)} />
        {person && kin && (
          <KinPanel
            key={person.id}
            person={person}
            kin={kin}
            onClose={close}
            onMove={plotCount > 0 ? startPicking : undefined}
            onFind={(box) => camera.current?.show(box)}
          />
        )}
        <VillageMap query={data} plan={plan} kin={kin} isHistoric={isHistoric} cameraRef={camera} />
      </MovingContext>
      {dragged && <DragPreview {...dragged} />}
    </div>
  );
}
