import { fetchQuery, graphql, requestSubscription } from 'relay-runtime';
import { connection } from '../../shared/live/shared-stream.ts';
import { environment } from '../../shared/relay/environment.ts';
import { refresh } from '../../shared/relay/refresh.ts';
import type { followLatestQuery } from './__generated__/followLatestQuery.graphql.ts';
import type { followSubscription } from './__generated__/followSubscription.graphql.ts';

const subscription = graphql`
  subscription followSubscription {
    villageChanged {
      id
    }
  }
`;

const latestQuery = graphql`
  query followLatestQuery {
    events(first: 1) {
      nodes {
        id
      }
    }
  }
`;

let lastHeard: { id: string; refreshed: Promise<void> } | undefined;

/** A tab hears of its own change twice, from the mutation and from the stream, but refreshes once. */
export function hearOf(eventId: string): Promise<void> {
  if (lastHeard?.id !== eventId) lastHeard = { id: eventId, refreshed: refresh() };
  return lastHeard.refreshed;
}

/** Failed attempts since the stream was last open. */
let failures = 0;

function subscribe(canEdit: boolean) {
  // The delay varies, so that a roomful of laptops does not come back all at once.
  const again = () => setTimeout(subscribe, Math.min(++failures, 8) * 400 * (1 + Math.random()), canEdit);
  requestSubscription<followSubscription>(environment, {
    subscription,
    variables: {},
    // The clerk hears of more than a visitor does, and so must not share a stream opened before signing in.
    cacheConfig: { metadata: { canEdit } },
    onNext: (response) => response && hearOf(response.villageChanged.id),
    onCompleted: again,
    onError: again,
  });
}

/** Keeps this tab up to date for as long as it is open, given the latest event that it was drawn with. */
export function followVillage(drawnWith: string | undefined, canEdit: boolean) {
  let hasDropped = false;
  connection.listen(() => {
    if (connection.get() === 'open') failures = 0;
    if (connection.get() === 'lost') hasDropped = true;
    // During a drop anything may have happened, even a whole new village, which no event would tell of.
    else if (hasDropped) void refresh();
    // Otherwise only the moment between the first screen's query and the stream's opening is in doubt.
    else {
      fetchQuery<followLatestQuery>(environment, latestQuery, {}).subscribe({
        next: ({ events }) => events.nodes[0]?.id !== drawnWith && refresh(),
        error: refresh,
      });
    }
  });
  subscribe(canEdit);
}
