import { graphql, useFragment, useLazyLoadQuery } from 'react-relay';
import { useYear } from '../../../entities/village/context.ts';
import { type Box, overlaps } from '../../../shared/camera/box.ts';
import type { Cell } from '../land/grid.ts';
import { boxOfSite, type Site, siteOf } from '../land/sites.ts';
import { Roofs, Sketch } from '../scenery/StreetScenery.tsx';
import type { Terraces_houses$key } from './__generated__/Terraces_houses.graphql.ts';
import type { TerracesQuery } from './__generated__/TerracesQuery.graphql.ts';
import { MapHouse } from './MapHouse.tsx';
import { RetryBoundary } from './RetryBoundary.tsx';

interface Props {
  streetId: string;
  cell: Cell;
  houseCount: number;
  /** How many houses come before this page. */
  from: number;
  hasFaces: boolean;
  drawnIn?: Box;
}

/** One page of a street's houses. It renders the next page too, because the map shows them all. */
export function Terraces({ houses, ...props }: Props & { houses: Terraces_houses$key }) {
  const { cell, houseCount, from, hasFaces, drawnIn } = props;
  const { nodes, pageInfo } = useFragment(
    graphql`
      fragment Terraces_houses on HouseConnection
      @argumentDefinitions(withFaces: { type: "Boolean!" }) {
        nodes {
          id
          ...MapHouse_house @arguments(withFaces: $withFaces)
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    `,
    houses,
  );
  const placed = nodes.map((house, index) => ({ house, ...siteOf(cell, houseCount, from + index) }));
  const isSeen = (site: Site) => !drawnIn || overlaps(drawnIn, boxOfSite(site));
  // From close by, few streets are in view, so all their houses can be links for the keyboard to reach.
  const isDrawn = (site: Site) => hasFaces || isSeen(site);
  const sketched = placed.filter((site) => !isDrawn(site));
  return (
    <>
      {sketched.length > 0 && <Sketch sites={sketched} />}
      {placed.filter(isDrawn).map((each) => (
        <MapHouse key={each.house.id} {...each} hasFaces={hasFaces && isSeen(each)} />
      ))}
      {pageInfo.hasNextPage && (
        <LazyTerraces {...props} from={from + nodes.length} after={pageInfo.endCursor ?? null} />
      )}
    </>
  );
}

type LazyProps = Props & { after: string | null };

export function LazyTerraces(props: LazyProps) {
  return (
    <RetryBoundary fallback={<Roofs {...props.cell} houseCount={props.houseCount} from={props.from} />}>
      {(fetchKey) => <Page {...props} fetchKey={fetchKey} />}
    </RetryBoundary>
  );
}

function Page({ after, fetchKey, ...props }: LazyProps & { fetchKey: number }) {
  const { street } = useLazyLoadQuery<TerracesQuery>(
    graphql`
      query TerracesQuery($id: ID!, $after: String, $year: Int, $withFaces: Boolean!) {
        street(id: $id) @required(action: THROW) {
          houses(first: 100, after: $after) {
            ...Terraces_houses @arguments(withFaces: $withFaces)
          }
        }
      }
    `,
    { id: props.streetId, after, year: useYear(), withFaces: props.hasFaces },
    { fetchKey },
  );
  return <Terraces houses={street.houses} {...props} />;
}
