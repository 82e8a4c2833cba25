import {
  createContext,
  type PointerEvent,
  type RefObject,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { useMove } from '../../../entities/person/mutations/useMove.ts';
import type { Portrait_person$key } from '../../../entities/portrait/__generated__/Portrait_person.graphql.ts';
import { useCanEdit } from '../../../entities/village/context.ts';
import type { Point } from '../../../shared/camera/box.ts';
import type { Camera } from '../../../shared/camera/camera.ts';
import type { Relative } from '../kin/useKin.ts';
import { drag } from './drag.ts';

interface Mover {
  id: string;
  hasHome: boolean;
}

/** There are two ways to move someone: drag them to a house, or press "Move" and then pick one. */
interface Moving {
  /** The id of the person for whom a house is being picked. */
  pickingFor: string | null;
  moveTo(houseId: string): void;
  cancel(): void;
  /** A pointer was pressed on someone, which may start a drag. */
  startDrag(event: PointerEvent, mover: Mover, portrait: Portrait_person$key): void;
}

const ignore = () => {};
export const MovingContext = createContext<Moving>({
  pickingFor: null,
  moveTo: ignore,
  cancel: ignore,
  startDrag: ignore,
});

export function useMoving(chosen: Relative | undefined, camera: RefObject<Camera | null>) {
  const chosenId = chosen?.id;
  const hasHome = Boolean(chosen?.person.residence);
  const canEdit = useCanEdit();
  const [picking, setPicking] = useState<string | null>(null);
  const [dragged, setDragged] = useState<{ person: Portrait_person$key; from: Point } | null>(null);
  if (picking && (picking !== chosenId || !canEdit)) setPicking(null);

  // Every house reads this context, so it must stay the same when `useMove` returns a new function.
  const move = useMove();
  const latestMove = useRef(move);
  useEffect(() => {
    latestMove.current = move;
  });

  const moving = useMemo((): Moving => {
    // The payload cannot update a presumed household, nor the noticeboard's list of those with no home.
    const send = (mover: Mover, residence: string) =>
      latestMove.current({ person: mover.id, residence, refetch: !mover.hasHome });
    return {
      pickingFor: picking,
      cancel: () => setPicking(null),
      moveTo(houseId) {
        if (picking) send({ id: picking, hasHome }, houseId);
        setPicking(null);
      },
      startDrag(event, mover, person) {
        // A touch on a face is probably a pan, unless that person is already chosen.
        if (!canEdit || event.button !== 0 || (event.pointerType === 'touch' && mover.id !== chosenId))
          return;
        drag(event.nativeEvent, event.currentTarget, {
          onStart: (from) => setDragged({ person, from }),
          onEdge: (x, y) => camera.current?.panBy(x, y, 'jump'),
          onDrop(houseId) {
            setDragged(null);
            if (houseId) send(mover, houseId);
          },
        });
      },
    };
  }, [picking, chosenId, hasHome, canEdit, camera]);

  // When picking starts, focus the person's own house, or else the map.
  useEffect(() => {
    if (!picking) return;
    const own = document.querySelector<SVGElement>('.map-house.is-home > [role=button]');
    (own ?? document.querySelector<HTMLElement>('.viewport-frame'))?.focus();
  }, [picking]);

  function startPicking() {
    if (chosen?.home) camera.current?.zoomInOn(chosen.home.box);
    setPicking(chosenId ?? null);
  }

  return { moving, dragged, startPicking };
}
