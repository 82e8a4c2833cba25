// Given: how many streets the server says that there are.

import { graphql, useFragment } from 'react-relay';
import type { StreetCount_viewer$key } from './__generated__/StreetCount_viewer.graphql.ts';

const fragment = graphql`
  fragment StreetCount_viewer on Viewer {
    counted: allStreets {
      totalCount
    }
  }
`;

export function StreetCount(props: { viewer: StreetCount_viewer$key }) {
  const { counted } = useFragment(fragment, props.viewer);
  return <h1>{counted.totalCount} streets</h1>;
}
