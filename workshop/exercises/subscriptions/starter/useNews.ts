// Show other people's changes as they happen. Send no query.
//
// 1. Subscribe to `villageChanged`, which sends an Event for each change.
//    Subscribe only once, however often the component renders.
// 2. Put each event at the start of the news, whose connection has the id
//    `connectionId`. Its edges are of the type EventEdge. NewsItem.tsx has a
//    fragment for an event.
// 3. Keep the heading right. An event has the `people` that it is about, and
//    Address.tsx has a fragment for a person.

import { useMemo } from 'react';
import { graphql, useSubscription } from 'react-relay';
import type { useNewsSubscription } from './__generated__/useNewsSubscription.graphql.ts';

const subscription = graphql`
  subscription useNewsSubscription {
    villageChanged {
      id
    }
  }
`;

export function useNews(connectionId: string) {}
