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
import { relist } from './relist.ts';

/** There are two ways to move someone: drag them to a house, or press "Move" and then pick one. */
interface Moving {
  /** The id of whoever is waiting for a house to be picked. */
  pickingFor: string | null;
  moveTo(houseId: string): void;
  cancel(): void;
  /** A pointer has gone down on someone, and may be about to drag them. */
  hold(event: PointerEvent, personId: string, portrait: Portrait_person$key): void;
}

const ignore = () => {};
export const MovingContext = createContext<Moving>({
  pickingFor: null,
  moveTo: ignore,
  cancel: ignore,
  hold: ignore,
});

export function useMoving(chosen: Relative | undefined, camera: RefObject<Camera | null>) {
  const chosenId = chosen?.id;
  const canEdit = useCanEdit();
  const [picking, setPicking] = useState<string | null>(null);
  const [carried, setCarried] = useState<{ person: Portrait_person$key; from: Point } | null>(null);
  if (picking && picking !== chosenId) setPicking(null);

  // Every house reads this context, so it must not change each time that `useMove` gives a new function.
  const move = useMove();
  const latestMove = useRef(move);
  useEffect(() => {
    latestMove.current = move;
  });

  const moving = useMemo((): Moving => {
    const send = (person: string, residence: string) =>
      latestMove.current({ person, residence }, { updater: (store) => relist(store, person, residence) });
    return {
      pickingFor: picking,
      cancel: () => setPicking(null),
      moveTo(houseId) {
        if (picking) send(picking, houseId);
        setPicking(null);
      },
      hold(event, personId, person) {
        // A finger that lands on a face is most likely panning, unless that person has been chosen.
        if (!canEdit || event.button !== 0 || (event.pointerType === 'touch' && personId !== chosenId))
          return;
        drag(event.nativeEvent, event.currentTarget, {
          onLift: (from) => setCarried({ person, from }),
          onEdge: (x, y) => camera.current?.panBy(x, y, 'jump'),
          onDrop(houseId) {
            setCarried(null);
            if (houseId) send(personId, houseId);
          },
        });
      },
    };
  }, [picking, chosenId, canEdit, camera]);

  // The keyboard starts from the person's own house, or else from the map.
  useEffect(() => {
    if (!picking) return;
    const own = document.querySelector<SVGElement>('.map-house.is-home > [role=button]');
    (own ?? document.querySelector<HTMLElement>('.viewport-frame'))?.focus();
  }, [picking]);

  function startPicking() {
    if (chosen?.home) camera.current?.closeIn(chosen.home.box);
    setPicking(chosenId ?? null);
  }

  return { moving, carried, startPicking };
}
