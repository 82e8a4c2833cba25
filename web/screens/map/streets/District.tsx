import { use } from 'react';
import { graphql, useFragment, useLazyLoadQuery } from 'react-relay';
import type { View } from '../../../shared/camera/camera.ts';
import { detailAt, isIn, LARGE, nearBox } from '../land/detail.ts';
import { FIRST_PLOTS } from '../land/plan.ts';
import { terracesFor } from '../land/sites.ts';
import type { District_query$key } from './__generated__/District_query.graphql.ts';
import type { DistrictQuery } from './__generated__/DistrictQuery.graphql.ts';
import type { Terraces_houses$key } from './__generated__/Terraces_houses.graphql.ts';
import { MapStreet } from './MapStreet.tsx';
import { RetryBoundary } from './RetryBoundary.tsx';
import { SceneContext } from './scene.ts';

interface Props {
  query: District_query$key;
  view: View;
  /** Houses that are already loaded, by the id of their street. */
  loaded?: ReadonlyMap<string, Terraces_houses$key>;
}

/** The streets of one district. Only those in view are drawn in detail. */
export function District({ query, view, loaded }: Props) {
  const { plan } = use(SceneContext);
  const { allStreets } = useFragment(
    graphql`
      fragment District_query on Query @argumentDefinitions(plots: { type: "[Int!]!" }) {
        allStreets(filter: { plot: { in: $plots } }) {
          nodes {
            id
            plot
            houses(first: 100) {
              totalCount
            }
            ...MapStreet_street
          }
        }
      }
    `,
    query,
  );
  const near = nearBox(view.detailBox, view.scale);

  return allStreets.nodes.map((street) => {
    const cell = plan.cellOf(street.plot);
    const { scale } = terracesFor(street.houses.totalCount);
    const isFirst = FIRST_PLOTS.includes(street.plot);
    const detail = detailAt(view.scale, scale, view.screen, { isNear: isIn(near, cell), isFirst });
    // A street whose detail can change keeps its own query, which finds what the screen's query has stored.
    const houses = isFirst && scale >= LARGE ? loaded?.get(street.id) : undefined;
    return (
      <MapStreet
        key={street.id}
        street={street}
        houses={houses}
        detail={detail}
        drawnIn={detail !== 'roofs' && street.houses.totalCount > 12 ? near : undefined}
      />
    );
  });
}

interface FarProps {
  plots: number[];
  view: View;
}

/** A district that is reached only by panning. No link could preload it, so it has a lazy query. */
export function FarDistrict(props: FarProps) {
  if (props.plots.length === 0) return null;
  return (
    <RetryBoundary fallback={null}>
      {(fetchKey) => <LazyDistrict {...props} fetchKey={fetchKey} />}
    </RetryBoundary>
  );
}

function LazyDistrict({ plots, view, fetchKey }: FarProps & { fetchKey: number }) {
  const query = useLazyLoadQuery<DistrictQuery>(
    graphql`
      query DistrictQuery($plots: [Int!]!) {
        ...District_query @arguments(plots: $plots)
      }
    `,
    { plots },
    { fetchKey },
  );
  return <District query={query} view={view} />;
}
