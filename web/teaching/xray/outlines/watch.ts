import { atom } from 'nanostores';
import type { Box } from '../../../shared/camera/box.ts';
import { parts } from '../state.ts';
import { placeLabels } from './labels.ts';
import { contentOf, measure, type Outline, ruler, stageBeside } from './measure.ts';
import { findParts, type Part } from './parts.ts';

/** Polling catches changes that fire no event, such as new data that looks the same, or a loaded font. */
const POLL_MS = 400;

export const scene = atom<{ stage: Box; outlines: Outline[]; labels: Map<string, Box> } | null>(null);

const isSame = (a: Part, b: Part | undefined) => a.key === b?.key && a.data === b.data;

/** Keeps `parts` and `scene` up to date, at most once a frame. Returns a function that stops it. */
export function watchPage(container: HTMLElement, host: HTMLElement) {
  let frame = 0;
  let drawn = '';
  let found: Part[] = [];
  /** A scroll or a pan only moves components, so the last search is still valid. */
  let mustSearch = true;

  function search() {
    found = findParts(container);
    const known = parts.get();
    if (found.length !== known.length || found.some((part, at) => !isSame(part, known[at]))) parts.set(found);
  }

  function update() {
    frame = 0;
    if (mustSearch) search();
    mustSearch = false;

    const stage = stageBeside(host);
    const boxOf = ruler(stage);
    const outlines = measure(found, stage, boxOf);
    const named = outlines.map(({ part: { key, name }, box }) => ({ key, name, box }));
    const signature = JSON.stringify([stage, named]);
    if (signature === drawn) return;
    drawn = signature;
    scene.set({ stage, outlines, labels: placeLabels(named, stage, contentOf(outlines, host, boxOf)) });
  }

  function scheduleUpdate() {
    frame ||= requestAnimationFrame(update);
  }

  const changes = new MutationObserver((list) => {
    const layer = host.querySelector('.xray-layer');
    for (const { target, type } of list) {
      // Ignore changes to the outlines. Changes to the panel count, because the page resizes around it.
      if (layer?.contains(target)) continue;
      mustSearch ||= type !== 'attributes' && !host.contains(target);
      scheduleUpdate();
    }
  });
  changes.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
  const listening = new AbortController();
  for (const type of ['scroll', 'resize', 'animationend', 'transitionend'])
    addEventListener(type, scheduleUpdate, { capture: true, signal: listening.signal });
  const poll = setInterval(() => {
    mustSearch = true;
    scheduleUpdate();
  }, POLL_MS);
  scheduleUpdate();

  return () => {
    changes.disconnect();
    listening.abort();
    clearInterval(poll);
    cancelAnimationFrame(frame);
    scene.set(null);
  };
}
