import { use } from 'react';
import type { Detail } from '../land/detail.ts';
import { presumedSiteOf, sitesOn } from '../land/sites.ts';
import { useMessages } from '../messages.ts';
import { Sketch } from '../scenery/StreetScenery.tsx';
import { Nameplate } from '../streets/Nameplate.tsx';
import { SceneContext } from '../streets/scene.ts';
import type { PresumedHouse_household$key } from './__generated__/PresumedHouse_household.graphql.ts';
import { Meadow } from './Meadow.tsx';
import { PresumedHouse } from './PresumedHouse.tsx';

interface Props {
  lane: number;
  /** `house` is left out when they are too far away to be drawn in full. */
  households: { site: number; house?: PresumedHouse_household$key | null }[];
  detail: Detail;
}

/** A row of sites. Each has a presumed household in some years, and is a meadow in the others. */
export function Lane({ lane, households, detail }: Props) {
  const t = useMessages();
  const { plan } = use(SceneContext);
  const cell = plan.cellOfLane(lane);
  const empty = sitesOn(lane).filter((each) => !households.some(({ site }) => site === each));

  return (
    <g className="presumed">
      {empty.map((site) => (
        <Meadow key={site} site={site} {...cell} />
      ))}
      {detail === 'roofs' ? (
        <Sketch sites={households.map(({ site }) => presumedSiteOf(cell, site))} />
      ) : (
        households.map(
          ({ site, house }) =>
            house && <PresumedHouse key={site} household={house} cell={cell} hasFaces={detail === 'faces'} />,
        )
      )}
      {detail === 'faces' && households.length > 0 && <Nameplate {...cell} text={t.presumedSign} size={15} />}
    </g>
  );
}
