import { memo, use, useEffect } from 'react';
import { graphql, useFragment } from 'react-relay';
import { Cottage } from '../../../entities/house/Cottage.tsx';
import { useMessages } from '../../../shared/language/language.ts';
import { fitText } from '../../../shared/ui/fit-text.ts';
import { Link } from '../../../shared/ui/Link.tsx';
import { boxOfSite, type Site } from '../land/sites.ts';
import { messages } from '../messages.ts';
import { MovingContext } from '../moving/useMoving.ts';
import type { MapHouse_house$key } from './__generated__/MapHouse_house.graphql.ts';
import { Household } from './Household.tsx';
import { SceneContext } from './scene.ts';

interface Props extends Site {
  house: MapHouse_house$key;
  hasFaces: boolean;
}

/**
 * A cottage and its garden, with the gate as origin. It is a link, or a button while a house is being picked.
 */
export const MapHouse = memo(function MapHouse({ house, x, y, scale, hasFaces }: Props) {
  const t = useMessages(messages);
  const { kin, isHistoric } = use(SceneContext);
  const { pickingFor, moveTo } = use(MovingContext);
  const data = useFragment(
    graphql`
      fragment MapHouse_house on House {
        id
        databaseId
        name
        number
        doorName
        # Not shown, but it lets the pins follow someone here before the server has answered.
        street {
          id
        }
        living: residents(first: 6) {
          totalCount
          ...Household_people
        }
        pastResidents(first: 6) {
          totalCount
          ...Household_people
        }
      }
    `,
    house,
  );
  const people = isHistoric && data.living.totalCount === 0 ? data.pastResidents : data.living;
  const count = people.totalCount;
  const home = kin?.homes.get(data.id);
  const isOwn = kin?.chosen.home?.id === data.id;
  const locate = home?.isBeyondFirstPage ? kin?.locate : undefined;
  useEffect(() => locate?.(data.id, boxOfSite({ x, y, scale })), [locate, data.id, x, y, scale]);

  const to = `/houses/${data.databaseId}`;
  const door = fitText(data.doorName ?? String(data.number ?? ''), 13, 128);

  const picture = (
    <>
      <title>{data.name}</title>
      <rect className="halo" x="-76" y="-236" width="152" height="238" rx="22" />
      <rect fill="var(--lawn)" x="-72" y="-124" width="144" height="118" rx="16" />
      <path className="garden-path" d="M0-110V4" strokeWidth="15" />
      <path className="hedge" d="M-70-7h50M20-7h50" />
      <g transform="translate(-72 -246)">
        <Cottage seed={data.id} isLivedIn={count > 0} size={144} />
      </g>
      <rect
        className="doorplate"
        x={-door.width / 2 - 7}
        y="-14"
        width={door.width + 14}
        height="18"
        rx="9"
      />
      <text className="door-name" fontSize={door.fontSize}>
        {door.text}
      </text>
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
        <Link to={to} aria-label={t.house(data.name, count)}>
          {picture}
        </Link>
      )}
      {/* Outside the link, so that the link's only visible text is part of its name. */}
      {count === 0 && hasFaces && (
        // biome-ignore lint/a11y/noAriaHiddenOnFocusable: a group of shapes takes no focus
        <g className="empty-sign" transform="translate(-4 -62) rotate(-4)" aria-hidden="true">
          <path d="M0 10v16M-28-12h56v22h-56z" />
          <text y="3.5">{t.empty}</text>
        </g>
      )}
      <Household people={people} relatives={home?.people} hasFaces={hasFaces} houseLink={to} />
    </g>
  );
});
