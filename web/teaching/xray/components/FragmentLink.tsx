import { tint } from '../outlines/hue.ts';
import type { Part } from '../outlines/parts.ts';
import { scene } from '../outlines/watch.ts';
import { pointedAt, showFragment } from '../state.ts';

/** Chooses one use of a fragment: one that is in view, or else the first, which it scrolls to. */
export function goTo(name: string, uses: Part[]) {
  const outlined = new Set(scene.get()?.outlines.map(({ part }) => part.key));
  const inView = uses.find(({ key }) => outlined.has(key));
  const [node] = uses[0]?.nodes ?? [];
  const element = node instanceof Text ? node.parentElement : node;
  // The map and the tree are moved by their camera, and must not be scrolled.
  if (!inView && !element?.closest('.viewport')) element?.scrollIntoView({ block: 'start' });
  showFragment(inView ?? uses[0] ?? { name });
}

export function FragmentLink({ name, uses, isSpread }: { name: string; uses: Part[]; isSpread?: boolean }) {
  return (
    <button
      type="button"
      className="xray-fragment xray-tinted"
      style={tint(name)}
      onPointerEnter={() => pointedAt.set(uses.map(({ key }) => key))}
      onPointerLeave={() => pointedAt.set([])}
      onClick={() => goTo(name, uses)}
    >
      {isSpread ? `...${name}` : name}
    </button>
  );
}
