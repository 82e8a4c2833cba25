import { type PreloadedQuery, usePreloadedQuery } from 'react-relay';
import { useRouteLoaderData } from 'react-router';
import { fetchQuery, graphql } from 'relay-runtime';
import { followVillage } from '../entities/event/follow.ts';
import { environment } from '../shared/relay/environment.ts';
import { preload } from '../shared/relay/preload.ts';
import artifact, { type frameQuery } from './__generated__/frameQuery.graphql.ts';

const query = graphql`
  query frameQuery {
    ...Header_query
    villageName
    viewer {
      canEdit
    }
    events(first: 1) {
      nodes {
        id
      }
    }
  }
`;

let frame: PreloadedQuery<frameQuery> | undefined;

/** What surrounds every screen. It is loaded once, beside the first, and kept while the tab is open. */
export async function loadFrame() {
  if (frame) return frame;
  const queryRef = await preload<frameQuery>(artifact, {});
  const data = await fetchQuery<frameQuery>(
    environment,
    query,
    {},
    { fetchPolicy: 'store-or-network' },
  ).toPromise();
  // Two navigations may both have got this far.
  if (!frame && data) followVillage(data.events.nodes[0]?.id, data.viewer.canEdit);
  frame ??= queryRef;
  return frame;
}

export function useFrame() {
  return usePreloadedQuery<frameQuery>(query, useRouteLoaderData('frame') as PreloadedQuery<frameQuery>);
}
