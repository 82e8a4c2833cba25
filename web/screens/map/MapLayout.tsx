import { type ReactNode, useMemo, useRef } from 'react';
import { graphql, useFragment } from 'react-relay';
import { useNavigate } from 'react-router';
import { useYear } from '../../entities/village/context.ts';
import { inYear } from '../../entities/village/year.ts';
import type { Camera } from '../../shared/camera/camera.ts';
import { PageTitle } from '../../shared/ui/PageTitle.tsx';
import type { MapLayout_query$key } from './__generated__/MapLayout_query.graphql.ts';
import { KinPanel } from './kin/KinPanel.tsx';
import { useKin } from './kin/useKin.ts';
import { planFor } from './land/plan.ts';
import { DragPreview } from './moving/DragPreview.tsx';
import { MovingContext, useMoving } from './moving/useMoving.ts';
import { Noticeboard } from './Noticeboard.tsx';
import type { OnScreen } from './on-screen.ts';
import { SceneContext } from './streets/scene.ts';
import { VillageMap } from './VillageMap.tsx';
import './map.css';

/** Decided once, so that rotating a phone does not rearrange the village. */
const isUpright = innerWidth < 640 && innerHeight > innerWidth;

interface Props {
  query: MapLayout_query$key;
  onScreen: OnScreen;
  /** The year slider. It comes before the map, so that the keyboard need not pass every face to reach it. */
  children: ReactNode;
}

/** The map, with the noticeboard or the chosen person's family beside it. */
export function MapLayout({ query, onScreen, children }: Props) {
  const data = useFragment(
    graphql`
      fragment MapLayout_query on Query @throwOnFieldError {
        villageName
        plotCount
        population {
          presumedSiteCount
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
    query,
  );
  const { person, plotCount } = data;
  const siteCount = data.population?.presumedSiteCount;
  const navigate = useNavigate();
  const year = useYear();
  const camera = useRef<Camera>(null);
  const plan = useMemo(() => planFor(plotCount, isUpright, siteCount), [plotCount, siteCount]);
  const kin = useKin(person, plan);
  const scene = useMemo(() => ({ plan, kin, onScreen, navigate }), [plan, kin, onScreen, navigate]);
  const { moving, dragged, startPicking } = useMoving(kin?.chosen, camera);

  function close() {
    const face = document.querySelector<SVGElement>('.resident[aria-current]');
    (face ?? document.querySelector<HTMLElement>('.viewport-frame'))?.focus();
    void navigate(inYear('/', year));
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
        {children}
        <SceneContext value={scene}>
          <VillageMap query={data} cameraRef={camera} />
        </SceneContext>
      </MovingContext>
      {dragged && <DragPreview {...dragged} />}
    </div>
  );
}
