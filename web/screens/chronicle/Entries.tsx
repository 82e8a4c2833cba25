import { graphql, usePaginationFragment } from 'react-relay';
import { EventEntry } from '../../entities/event/EventEntry.tsx';
import { PagedList } from '../../shared/relay/PagedList.tsx';
import { Empty } from '../../shared/ui/Empty.tsx';
import type { Entries_query$key } from './__generated__/Entries_query.graphql.ts';
import { useMessages } from './messages.ts';

const fragment = graphql`
  fragment Entries_query on Query
  @refetchable(queryName: "EntriesPageQuery")
  @argumentDefinitions(count: { type: "Int", defaultValue: 24 }, cursor: { type: "String" }) {
    events(first: $count, after: $cursor) @connection(key: "Entries_events") {
      edges {
        node {
          id
          ...EventEntry_event
        }
      }
    }
  }
`;

export function Entries({ query }: { query: Entries_query$key }) {
  const t = useMessages();
  const pages = usePaginationFragment(fragment, query);
  const { edges } = pages.data.events;

  if (edges.length === 0) return <Empty>{t.nothing}</Empty>;
  return (
    <PagedList as="ol" className="events" pages={pages} list={{ fragment, key: query, edges }} isEndless>
      {({ node }) => <EventEntry event={node} />}
    </PagedList>
  );
}
