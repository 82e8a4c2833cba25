import { graphql } from 'react-relay';
import { ROOT_ID } from 'relay-runtime';
import { connectionIds } from '../../../shared/relay/environment.ts';
import { type Listeners, useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type {
  RemoveStreetInput,
  useRemoveStreetMutation,
} from './__generated__/useRemoveStreetMutation.graphql.ts';

const mutation = graphql`
  mutation useRemoveStreetMutation($input: RemoveStreetInput!, $connections: [ID!]!) {
    payload: removeStreet(input: $input) {
      removedId @deleteEdge(connections: $connections)
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export function useRemoveStreet() {
  const commit = useUndoableMutation<useRemoveStreetMutation>(mutation);
  return (input: RemoveStreetInput, listeners: Listeners) => {
    const connections = connectionIds(ROOT_ID, 'StreetList_allStreets');
    commit({ variables: { input, connections }, refetch: false }, listeners);
  };
}
