import { atom } from 'nanostores';
import type { Part } from './outlines/parts.ts';

export type Tab = 'components' | 'operations' | 'store';

/** A fragment, and which of its uses on the screen, if there is one. */
export interface Choice {
  name: string;
  key?: string;
}

/** Below this width the panel covers the bottom of the page. xray.css has the same breakpoint. */
const isWide = () => matchMedia('(width >= 68rem)').matches;

export const parts = atom<Part[]>([]);
export const tab = atom<Tab>('components');
export const isFolded = atom(!isWide());
export const choice = atom<Choice | null>(null);
/** The keys of the parts that the pointer or the focus is on. */
export const pointedAt = atom<string[]>([]);
/** While true, a click on the page chooses a component and does nothing else. */
export const isPicking = atom(false);
/** The key of the operation whose details are shown. */
export const openOperation = atom<string | null>(null);
/** The ids of the records that the user has followed links through. The last one is shown. */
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
  isFolded.set(!isWide());
  choice.set(null);
  pointedAt.set([]);
  isPicking.set(false);
  openOperation.set(null);
  trail.set([]);
}
