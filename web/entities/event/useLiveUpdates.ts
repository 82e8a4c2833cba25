import { useMemo, useState } from 'react';
import { graphql, useSubscription } from 'react-relay';
import type { GraphQLSubscriptionConfig } from 'relay-runtime';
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
export function useLiveUpdates({ version, canEdit }: { version: string; canEdit: boolean }) {
  const [attempt, setAttempt] = useState({ knownVersion: version, failures: 0 });

  const config = useMemo((): GraphQLSubscriptionConfig<useLiveUpdatesSubscription> => {
    let isOpen = false;
    function reconnect() {
      if (isOutdated.get()) return;
      ownEvents.clear();
      // The server may come back with another village altogether, so no version is trusted.
      const next = { knownVersion: '', failures: isOpen ? 1 : attempt.failures + 1 };
      // The delay varies, so that a room full of laptops does not come back all at once.
      setTimeout(setAttempt, Math.min(next.failures, 8) * 400 * (1 + Math.random()), next);
    }
    return {
      subscription,
      variables: {},
      // The clerk is told more than a visitor, so must not share a stream opened before signing in.
      cacheConfig: { metadata: { canEdit } },
      onNext(response) {
        const { version, event } = response?.villageUpdated ?? {};
        // If the first message has another version, changes were missed, and they could be any.
        if (!isOpen && version !== attempt.knownVersion) void invalidateAndRefetch(null);
        if (isOpen && event) void invalidateAndRefetch(event.affected, () => ownEvents.delete(event.id));
        isOpen = true;
      },
      onCompleted: reconnect,
      onError: reconnect,
    };
  }, [attempt, canEdit]);
  useSubscription(config);
}
