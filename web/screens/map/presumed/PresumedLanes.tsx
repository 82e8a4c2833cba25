import { use, useEffect } from 'react';
import { graphql, useFragment, useLazyLoadQuery } from 'react-relay';
import { useYear } from '../../../entities/village/context.ts';
import type { View } from '../../../shared/camera/camera.ts';
import { lanesInView } from '../land/detail.ts';
import { FIRST_SITES } from '../land/plan.ts';
import { laneOf, sitesOn } from '../land/sites.ts';
import { RetryBoundary } from '../streets/RetryBoundary.tsx';
import { SceneContext } from '../streets/scene.ts';
import type { PresumedLanes_query$key } from './__generated__/PresumedLanes_query.graphql.ts';
import type { PresumedLanesQuery } from './__generated__/PresumedLanesQuery.graphql.ts';
import { Lane } from './Lane.tsx';
import './presumed.css';

type InView = ReturnType<typeof lanesInView>;

/** The presumed households in view. Those of a small village all come with the screen's query. */
export function PresumedLanes({ query, view }: { query: PresumedLanes_query$key; view: View }) {
  const { plan } = use(SceneContext);
  const inView = lanesInView(plan, view);
  if (inView.lanes.length === 0) return null;
  if (inView.isEverything) return <Lanes query={query} {...inView} />;
  return (
    <RetryBoundary fallback={null}>
      {(fetchKey) => <LazyLanes {...inView} fetchKey={fetchKey} />}
    </RetryBoundary>
  );
}

function LazyLanes({ fetchKey, ...inView }: InView & { fetchKey: number }) {
  const { onScreen } = use(SceneContext);
  const [sites, withMembers] = [inView.lanes.flatMap(sitesOn), inView.detail !== 'roofs'];
  const query = useLazyLoadQuery<PresumedLanesQuery>(
    graphql`
      query PresumedLanesQuery($year: Int, $sites: [Int!]!, $withMembers: Boolean!) {
        ...PresumedLanes_query
      }
    `,
    { year: useYear(), sites, withMembers },
    { fetchKey },
  );
  useEffect(() => {
    Object.assign(onScreen, { sites, withMembers });
    return () => void Object.assign(onScreen, { sites: FIRST_SITES, withMembers: true });
  });
  return <Lanes query={query} {...inView} />;
}

function Lanes({ query, lanes, detail }: InView & { query: PresumedLanes_query$key }) {
  const { population } = useFragment(
    graphql`
      fragment PresumedLanes_query on Query {
        population {
          presumedHouseholds(year: $year, sites: $sites) {
            site @required(action: THROW)
            ...PresumedHouse_household @include(if: $withMembers) @alias(as: "house")
          }
        }
      }
    `,
    query,
  );
  const households = population?.presumedHouseholds ?? [];
  return lanes.map((lane) => (
    <Lane
      key={lane}
      lane={lane}
      households={households.filter(({ site }) => laneOf(site) === lane)}
      detail={detail}
    />
  ));
}
