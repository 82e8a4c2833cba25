// Keep a list right. Both buttons change the village already, but the screen
// does not follow. Send no other request.
//
// 1. Put a new street at the end of the list. The payload has `streetEdge`.
// 2. Take a removed street out of the list. The payload has `removedId`.
// 3. Keep the count right after both. Each payload has `viewer`, and
//    StreetCount.tsx has a fragment for it.

import { graphql, useFragment, useMutation } from 'react-relay';
import type { Streets_viewer$key } from './__generated__/Streets_viewer.graphql.ts';
import type { StreetsAddMutation } from './__generated__/StreetsAddMutation.graphql.ts';
import type { StreetsRemoveMutation } from './__generated__/StreetsRemoveMutation.graphql.ts';
import { AddButton } from './AddButton.tsx';
import { StreetRow } from './StreetRow.tsx';

const fragment = graphql`
  fragment Streets_viewer on Viewer {
    allStreets(first: 100) @connection(key: "Streets_allStreets") {
      __id
      edges {
        node {
          id
          ...StreetRow_street
        }
      }
    }
  }
`;

const addMutation = graphql`
  mutation StreetsAddMutation($input: AddStreetInput!, $connections: [ID!]!) {
    addStreet(input: $input) {
      streetEdge @appendEdge(connections: $connections) {
        node {
          ...StreetRow_street
        }
      }
      viewer {
        ...StreetCount_viewer
      }
    }
  }
`;

const removeMutation = graphql`
  mutation StreetsRemoveMutation(
    $input: RemoveStreetInput!
    $connections: [ID!]!
  ) {
    removeStreet(input: $input) {
      removedId @deleteEdge(connections: $connections)
      viewer {
        ...StreetCount_viewer
      }
    }
  }
`;

export function Streets({ viewer }: { viewer: Streets_viewer$key }) {
  const { allStreets } = useFragment(fragment, viewer);
  const [commitAdd] = useMutation<StreetsAddMutation>(addMutation);
  const [commitRemove] = useMutation<StreetsRemoveMutation>(removeMutation);
  const connections = [allStreets.__id];

  function add(name: string) {
    commitAdd({ variables: { input: { name }, connections } });
  }

  function remove(street: string) {
    commitRemove({ variables: { input: { street }, connections } });
  }

  return (
    <>
      <ul>
        {allStreets.edges.map(({ node }) => (
          <StreetRow key={node.id} street={node} onRemove={remove} />
        ))}
      </ul>
      <AddButton onAdd={add} />
    </>
  );
}
