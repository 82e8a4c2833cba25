import { graphql } from 'react-relay';
import { connectionIds } from '../../../shared/relay/environment.ts';
import { type Listeners, useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type {
  RemoveHouseInput,
  useRemoveHouseMutation,
} from './__generated__/useRemoveHouseMutation.graphql.ts';

const mutation = graphql`
  mutation useRemoveHouseMutation($input: RemoveHouseInput!, $connections: [ID!]!) {
    payload: removeHouse(input: $input) {
      removedId @deleteEdge(connections: $connections)
      street { ...StreetCounts_street }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export function useRemoveHouse() {
  const commit = useUndoableMutation<useRemoveHouseMutation>(mutation);
  return (input: RemoveHouseInput, streetId: string, listeners: Listeners) => {
    const connections = connectionIds(streetId, 'Houses_houses');
    commit({ variables: { input, connections }, refetch: false }, listeners);
  };
}
