import { atom } from 'nanostores';
import type { Part } from './outlines/parts.ts';

export type Tab = 'components' | 'operations' | 'store';

/** A fragment, and which of its uses on the screen, if there is one. */
export interface Choice {
  name: string;
  key?: string;
}

/** Below this width the panel lies over the foot of the page. xray.css has the same figure. */
const isRoomy = () => matchMedia('(width >= 68rem)').matches;

export const parts = atom<Part[]>([]);
export const tab = atom<Tab>('components');
export const isFolded = atom(!isRoomy());
export const choice = atom<Choice | null>(null);
/** The keys of the parts that the pointer or the focus is on. */
export const pointedAt = atom<string[]>([]);
/** While true, a click on the page chooses a component and does nothing else. */
export const isPicking = atom(false);
/** The operation that is open, as its line in the list knows it. */
export const openOperation = atom<string | null>(null);
/** The ids of the records that have been followed, ending in the one that is shown. */
export const trail = atom<string[]>([]);

export function showTab(name: Tab) {
  tab.set(name);
  isFolded.set(false);
}

export function showFragment(chosen: Choice) {
  choice.set({ name: chosen.name, key: chosen.key });
  pointedAt.set([]);
  isPicking.set(false);
  showTab('components');
}

export function showOperation(key: string) {
  openOperation.set(key);
  showTab('operations');
}

export function showRecord(id: string) {
  trail.set(tab.get() === 'store' ? [...trail.get(), id] : [id]);
  showTab('store');
}

export function resetView() {
  parts.set([]);
  tab.set('components');
  isFolded.set(!isRoomy());
  choice.set(null);
  pointedAt.set([]);
  isPicking.set(false);
  openOperation.set(null);
  trail.set([]);
}
