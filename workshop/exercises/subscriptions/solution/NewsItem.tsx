// Given: one line of the news.

import { graphql, useFragment } from 'react-relay';
import type { NewsItem_event$key } from './__generated__/NewsItem_event.graphql.ts';

const fragment = graphql`
  fragment NewsItem_event on Event {
    summary
  }
`;

export function NewsItem(props: { event: NewsItem_event$key }) {
  const { summary } = useFragment(fragment, props.event);
  return <li>{summary}</li>;
}
