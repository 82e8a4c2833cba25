// Given: where one villager lives, and the news. It calls your hook.

import { graphql, useLazyLoadQuery } from 'react-relay';
import type { AppQuery } from './__generated__/AppQuery.graphql.ts';
import { Address } from './Address.tsx';
import { NewsItem } from './NewsItem.tsx';
import { SomebodyElse } from './SomebodyElse.tsx';
import { useNews } from './useNews.ts';

const query = graphql`
  query AppQuery {
    person(databaseId: 1) @required(action: THROW) {
      ...Address_person
    }
    events(first: 10) @connection(key: "App_events") {
      __id
      edges {
        node {
          id
          ...NewsItem_event
        }
      }
    }
  }
`;

export function App() {
  const { person, events } = useLazyLoadQuery<AppQuery>(query, {});
  useNews(events.__id);
  return (
    <>
      <Address person={person} />
      <SomebodyElse />
      <h2>News</h2>
      {events.edges.length === 0 && <p>Nothing yet.</p>}
      <ul>
        {events.edges.map(({ node }) => (
          <NewsItem key={node.id} event={node} />
        ))}
      </ul>
    </>
  );
}
