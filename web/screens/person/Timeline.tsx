import { graphql, usePaginationFragment } from 'react-relay';
import { EventEntry } from '../../entities/event/EventEntry.tsx';
import { PagedList } from '../../shared/relay/PagedList.tsx';
import { Empty } from '../../shared/ui/Empty.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import type { Timeline_person$key } from './__generated__/Timeline_person.graphql.ts';
import { useMessages } from './messages.ts';

const fragment = graphql`
  fragment Timeline_person on Person
  @refetchable(queryName: "TimelinePageQuery")
  @argumentDefinitions(count: { type: "Int", defaultValue: 10 }, cursor: { type: "String" }) {
    events(first: $count, after: $cursor) @connection(key: "Timeline_events") {
      edges {
        node {
          id
          ...EventEntry_event
        }
      }
    }
  }
`;

export function Timeline({ person }: { person: Timeline_person$key }) {
  const t = useMessages();
  const pages = usePaginationFragment(fragment, person);
  const { edges } = pages.data.events;

  return (
    <Section title={t.timeline}>
      {edges.length === 0 && <Empty>{t.noEvents}</Empty>}
      <PagedList as="ol" className="events" pages={pages} list={{ fragment, key: person, edges }}>
        {({ node }) => <EventEntry event={node} />}
      </PagedList>
    </Section>
  );
}
