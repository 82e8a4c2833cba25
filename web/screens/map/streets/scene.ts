import { createContext } from 'react';
import type { Kin } from '../kin/useKin.ts';
import { type Plan, planFor } from '../land/plan.ts';

/** What every street and house needs. It does not change as the camera moves. */
interface Scene {
  plan: Plan;
  kin: Kin | null;
  /** The dead are shown in their last homes. */
  isHistoric: boolean;
}

export const SceneContext = createContext<Scene>({ plan: planFor(0), kin: null, isHistoric: false });
