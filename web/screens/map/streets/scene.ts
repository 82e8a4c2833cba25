import { createContext } from 'react';
import type { NavigateFunction } from 'react-router';
import type { Kin } from '../kin/useKin.ts';
import { type Plan, planFor } from '../land/plan.ts';
import { firstOnScreen, type OnScreen } from '../on-screen.ts';

/** What every street and house needs. It does not change as the camera moves. */
interface Scene {
  plan: Plan;
  kin: Kin | null;
  onScreen: OnScreen;
  navigate: NavigateFunction;
}

export const SceneContext = createContext<Scene>({
  plan: planFor(0),
  kin: null,
  onScreen: firstOnScreen(),
  navigate() {},
});
