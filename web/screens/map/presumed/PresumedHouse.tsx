import { use } from 'react';
import { graphql, useFragment } from 'react-relay';
import { presumedHomeId } from '../kin/useKin.ts';
import type { Cell } from '../land/grid.ts';
import { presumedSiteOf } from '../land/sites.ts';
import { useMessages } from '../messages.ts';
import { Garden } from '../streets/Garden.tsx';
import { Figures, Household } from '../streets/Household.tsx';
import { SceneContext } from '../streets/scene.ts';
import type { PresumedHouse_household$key } from './__generated__/PresumedHouse_household.graphql.ts';

interface Props {
  household: PresumedHouse_household$key;
  cell: Cell;
  hasFaces: boolean;
}

/** A thatched cottage, named after the head of the household. It is no house, so nobody can be moved to it. */
export function PresumedHouse({ household, cell, hasFaces }: Props) {
  const t = useMessages();
  const { kin } = use(SceneContext);
  const { site, allMembers } = useFragment(
    graphql`
      fragment PresumedHouse_household on Household {
        site @required(action: THROW)
        allMembers(first: 6) {
          totalCount
          nodes {
            databaseId
            name
            family
          }
          ...Household_people
        }
      }
    `,
    household,
  );
  const [head] = allMembers.nodes;
  if (!head) return null;
  const name = head.family || head.name;
  const id = presumedHomeId(site);
  const home = kin?.homes.get(id);
  const { x, y } = presumedSiteOf(cell, site);

  return (
    // biome-ignore lint/a11y: SVG has no <fieldset>, and a <g> is not interactive
    <g
      role="group"
      aria-label={t.presumedHouse(name, allMembers.totalCount)}
      className={home ? 'map-house is-lit' : 'map-house'}
      transform={`translate(${x} ${y})`}
    >
      <g>
        <title>{t.presumedHouse(name, allMembers.totalCount)}</title>
        <Garden seed={id} name={name} isLivedIn isPresumed />
      </g>
      {hasFaces ? (
        <Household people={allMembers} relatives={home?.people} moreLink={`/people/${head.databaseId}`} />
      ) : (
        <Figures count={allMembers.totalCount} />
      )}
    </g>
  );
}
