import { useEffect, useState } from 'react';
import { graphql, requestSubscription, useRelayEnvironment } from 'react-relay';
import { invalidateAndRefetch } from '../../shared/relay/invalidation.ts';
import { isOutdated } from '../../shared/relay/network.ts';
import type { useLiveUpdatesSubscription } from './__generated__/useLiveUpdatesSubscription.graphql.ts';

const subscription = graphql`
  subscription useLiveUpdatesSubscription {
    villageUpdated {
      version
      event {
        id
        affected {
          ids
          fields
        }
      }
    }
  }
`;

/** The ids of this tab's own events. Their mutations have updated the store, so the stream need not. */
export const ownEvents = new Set<string>();

/** Keeps the store up to date with changes made elsewhere. `version` is that of the tab's first query. */
export function useLiveUpdates(viewer: { version: string; canEdit: boolean }) {
  const environment = useRelayEnvironment();
  const [{ version, canEdit }] = useState(viewer);

  useEffect(() => {
    let failures = 0;
    let stop = () => {};

    function subscribe(knownVersion: string | null) {
      let isFirstMessage = true;
      stop = requestSubscription<useLiveUpdatesSubscription>(environment, {
        subscription,
        variables: {},
        // The clerk is told more than a visitor, so must not share a stream opened before signing in.
        cacheConfig: { metadata: { canEdit } },
        onNext(response) {
          const { version, event } = response?.villageUpdated ?? {};
          // Another version means that changes were missed, and they could be any.
          if (isFirstMessage && version !== knownVersion) void invalidateAndRefetch(null);
          if (!isFirstMessage && event)
            void invalidateAndRefetch(event.affected, () => ownEvents.delete(event.id));
          isFirstMessage = false;
          failures = 0;
        },
        onCompleted: reconnect,
        onError: reconnect,
      }).dispose;
    }

    function reconnect() {
      if (isOutdated.get()) return;
      // The server may come back with another village altogether, so no version is trusted.
      ownEvents.clear();
      // The delay varies, so that a room full of laptops does not come back all at once.
      const timer = setTimeout(subscribe, Math.min(++failures, 8) * 400 * (1 + Math.random()), null);
      stop = () => clearTimeout(timer);
    }

    subscribe(version);
    return () => stop();
  }, [environment, version, canEdit]);
}
