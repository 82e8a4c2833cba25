import { memo, use, useEffect } from 'react';
import { graphql, useFragment } from 'react-relay';
import { boxOfSite, type Site } from '../land/sites.ts';
import { useMessages } from '../messages.ts';
import { MovingContext } from '../moving/useMoving.ts';
import type { MapHouse_house$key } from './__generated__/MapHouse_house.graphql.ts';
import { Garden } from './Garden.tsx';
import { Figures, Household } from './Household.tsx';
import { MapLink } from './MapLink.tsx';
import { SceneContext } from './scene.ts';

interface Props extends Site {
  house: MapHouse_house$key;
  hasFaces: boolean;
}

/** A house with its people. It is a link, or a button while a house is being picked. */
export const MapHouse = memo(function MapHouse({ house, x, y, scale, hasFaces }: Props) {
  const t = useMessages();
  const { kin } = use(SceneContext);
  const { pickingFor, moveTo } = use(MovingContext);
  const data = useFragment(
    graphql`
      fragment MapHouse_house on House
      @argumentDefinitions(withFaces: { type: "Boolean", defaultValue: true }) {
        id
        databaseId
        name
        number
        doorName
        # Not shown, but it lets the pins follow someone here before the server has answered.
        street {
          id
        }
        members(year: $year, first: 6) {
          totalCount
          ...Household_people @include(if: $withFaces) @alias(as: "faces")
        }
      }
    `,
    house,
  );
  const { totalCount: count, faces } = data.members;
  const home = kin?.homes.get(data.id);
  const isOwn = kin?.chosen.home?.id === data.id;
  const locate = home?.isBeyondFirstPage ? kin?.locate : undefined;
  useEffect(() => locate?.(data.id, boxOfSite({ x, y, scale })), [locate, data.id, x, y, scale]);

  const to = `/houses/${data.databaseId}`;

  const picture = (
    <>
      <title>{data.name}</title>
      <Garden seed={data.id} name={data.doorName ?? String(data.number ?? '')} isLivedIn={count > 0} />
    </>
  );

  return (
    <g
      className={`map-house ${home ? 'is-lit' : ''} ${isOwn ? 'is-home' : ''}`}
      data-house={data.id}
      transform={`translate(${x} ${y}) scale(${scale})`}
    >
      {pickingFor ? (
        // biome-ignore lint/a11y/useSemanticElements: SVG has no <button>
        <g
          role="button"
          tabIndex={0}
          aria-label={t.moveTo(data.name)}
          onClick={() => moveTo(data.id)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' && event.key !== ' ') return;
            event.preventDefault();
            moveTo(data.id);
          }}
        >
          {picture}
        </g>
      ) : (
        <MapLink to={to} aria-label={t.house(data.name, count)}>
          {picture}
        </MapLink>
      )}
      {/* Outside the link, so that the link's only visible text is part of its name. */}
      {count === 0 && hasFaces && (
        // biome-ignore lint/a11y/noAriaHiddenOnFocusable: a group of shapes takes no focus
        <g className="empty-sign" transform="translate(-4 -62) rotate(-4)" aria-hidden="true">
          <path d="M0 10v16M-28-12h56v22h-56z" />
          <text y="3.5">{t.empty}</text>
        </g>
      )}
      {hasFaces && faces ? (
        <Household people={faces} relatives={home?.people} moreLink={to} />
      ) : (
        <Figures count={count} />
      )}
    </g>
  );
});
