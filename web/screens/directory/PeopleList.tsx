import { graphql, usePaginationFragment } from 'react-relay';
import { PersonCard } from '../../entities/person/PersonCard.tsx';
import { PagedList } from '../../shared/relay/PagedList.tsx';
import { Empty } from '../../shared/ui/Empty.tsx';
import type { PeopleList_query$key } from './__generated__/PeopleList_query.graphql.ts';
import { useMessages } from './messages.ts';

const fragment = graphql`
  fragment PeopleList_query on Query
  @refetchable(queryName: "PeopleListPageQuery")
  @argumentDefinitions(count: { type: "Int", defaultValue: 36 }, cursor: { type: "String" }) {
    allPeople(first: $count, after: $cursor, filter: $filter, orderBy: $orderBy) @connection(key: "PeopleList_allPeople") {
      edges {
        node {
          id
          ...PersonCard_person
        }
      }
    }
  }
`;

export function PeopleList({ query }: { query: PeopleList_query$key }) {
  const t = useMessages();
  const pages = usePaginationFragment(fragment, query);
  const { edges } = pages.data.allPeople;

  if (edges.length === 0) return <Empty>{t.nobody}</Empty>;
  return (
    <PagedList label={t.title} pages={pages} list={{ fragment, key: query, edges }} isEndless>
      {({ node }) => <PersonCard person={node} />}
    </PagedList>
  );
}
