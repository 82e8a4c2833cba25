import { useStore } from '@nanostores/react';
import { groupBy } from '../group-by.ts';
import { useMessages } from '../messages.ts';
import { tint } from '../outlines/hue.ts';
import type { Part } from '../outlines/parts.ts';
import { choice, parts, pointedAt } from '../state.ts';
import { FragmentDetail } from './FragmentDetail.tsx';
import { goTo } from './FragmentLink.tsx';

type Children = Map<Part | null, Part[]>;

/** The components directly inside any of `parents`. All uses of one fragment share a line. */
function Branches({ parents, childrenOf }: { parents: (Part | null)[]; childrenOf: Children }) {
  const inside = parents.flatMap((parent) => childrenOf.get(parent) ?? []);
  if (inside.length === 0) return null;
  return (
    <ul className="xray-tree">
      {[...groupBy(inside, ({ name }) => name)].map(([name, uses]) => {
        const point = () => pointedAt.set(uses.map(({ key }) => key));
        const leave = () => pointedAt.set([]);
        return (
          <li key={name}>
            <button
              type="button"
              className="xray-row xray-tinted"
              style={tint(name)}
              onPointerEnter={point}
              onFocus={point}
              onPointerLeave={leave}
              onBlur={leave}
              onClick={() => goTo(name, uses)}
            >
              <span className="xray-swatch" data-query={uses[0]?.isQuery || undefined} />
              <code>{name}</code> {uses.length > 1 && <small>×{uses.length}</small>}
            </button>
            <Branches parents={uses} childrenOf={childrenOf} />
          </li>
        );
      })}
    </ul>
  );
}

export function Components() {
  const t = useMessages();
  const all = useStore(parts);
  const chosen = useStore(choice);
  if (chosen) return <FragmentDetail key={chosen.name} chosen={chosen} all={all} />;
  return (
    <>
      <p className="xray-note">{t.aboutComponents}</p>
      <Branches parents={[null]} childrenOf={groupBy(all, ({ parent }) => parent)} />
      <p className="xray-note xray-keys">{t.keys}</p>
    </>
  );
}
