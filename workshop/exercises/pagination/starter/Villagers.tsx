// Page through the villagers. Four are shown, and the button does nothing.
//
// 1. Make More fetch only the next four, and add them to the list.
// 2. When there is nobody left to fetch, hide the button.
// 3. While a page is loading, disable the button.

import { graphql, useFragment, usePaginationFragment } from 'react-relay';
import type { Villagers_viewer$key } from './__generated__/Villagers_viewer.graphql.ts';

const fragment = graphql`
  fragment Villagers_viewer on Viewer {
    allPeople(first: 4) {
      edges {
        node {
          id
          fullName
        }
      }
    }
  }
`;

export function Villagers({ viewer }: { viewer: Villagers_viewer$key }) {
  const data = useFragment(fragment, viewer);
  return (
    <section>
      <ul>
        {data.allPeople.edges.map(({ node }) => (
          <li key={node.id}>{node.fullName}</li>
        ))}
      </ul>
      <button type="button">More</button>
    </section>
  );
}
