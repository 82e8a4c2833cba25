import { type Ref, useCallback, useMemo } from 'react';
import { graphql, useFragment } from 'react-relay';
import { grow, type Size } from '../../shared/camera/box.ts';
import { Viewport } from '../../shared/camera/Viewport.tsx';
import type { TreeChart_tree$key } from './__generated__/TreeChart_tree.graphql.ts';
import { getOrThrow } from './families.ts';
import { firstView } from './first-view.ts';
import { layOut } from './layout.ts';
import { TreeCard } from './TreeCard.tsx';
import { TreeLine } from './TreeLine.tsx';

interface Props {
  tree: TreeChart_tree$key;
  title: string;
  svgRef: Ref<SVGSVGElement>;
}

export function TreeChart({ tree, title, svgRef }: Props) {
  const { members } = useFragment(
    graphql`
      fragment TreeChart_tree on FamilyTree {
        members {
          id
          birthYear
          fullName
          parents: relationships(relationship: parent) {
            nodes {
              id
            }
          }
          marriages {
            endedBy
            spouse {
              id
            }
          }
          ...TreeCard_person
        }
      }
    `,
    tree,
  );
  const { layout, people, childrenShown } = useMemo(() => {
    const family = members.map((person) => ({
      id: person.id,
      birthYear: person.birthYear ?? null,
      parents: person.parents.nodes.map(({ id }) => id),
      marriages: person.marriages.map(({ spouse, endedBy }) => ({
        spouse: spouse.id,
        isDivorced: endedBy === 'divorce',
      })),
    }));
    const childrenShown = new Map<string, number>();
    for (const id of family.flatMap(({ parents }) => parents))
      childrenShown.set(id, (childrenShown.get(id) ?? 0) + 1);
    return {
      layout: layOut(family),
      people: new Map(members.map((person) => [person.id, person])),
      childrenShown,
    };
  }, [members]);
  const bounds = useMemo(() => grow(layout.bounds, 40), [layout]);
  const rootId = members[0]?.id;
  const home = useCallback((screen: Size) => firstView(bounds, layout, screen), [bounds, layout]);

  const { x, y, width, height } = bounds;
  // Created outside the render function, so that React sees the same element and skips it on a pan.
  const drawing = (
    <svg
      ref={svgRef}
      className="tree-chart"
      role="none"
      viewBox={`${x} ${y} ${width} ${height}`}
      width={width}
      height={height}
      style={{ left: x, top: y }}
    >
      {layout.lines.map(({ kind, segments }) => (
        <TreeLine key={String(segments)} kind={kind} segments={segments} />
      ))}
      {layout.cards.map(({ id, ...place }) => {
        const person = getOrThrow(people, id);
        const parents = person.parents.nodes.flatMap((parent) => people.get(parent.id)?.fullName ?? []);
        return (
          <TreeCard
            key={id}
            person={person}
            parentsShown={parents}
            childrenShown={childrenShown.get(id) ?? 0}
            isRoot={id === rootId}
            {...place}
          />
        );
      })}
    </svg>
  );
  return (
    <Viewport label={title} bounds={bounds} home={home}>
      {() => drawing}
    </Viewport>
  );
}
