import { graphql } from 'react-relay';
import { ROOT_ID } from 'relay-runtime';
import { connectionIds } from '../../../shared/relay/environment.ts';
import { useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { useRemoveStreetMutation } from './__generated__/useRemoveStreetMutation.graphql.ts';

const mutation = graphql`
  mutation useRemoveStreetMutation($input: RemoveStreetInput!, $connections: [ID!]!) {
    payload: removeStreet(input: $input) {
      removedId @deleteEdge(connections: $connections)
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export const useRemoveStreet = () =>
  useUndoableMutation<useRemoveStreetMutation>(mutation, (input) => ({
    variables: { input, connections: connectionIds(ROOT_ID, 'StreetList_allStreets') },
    refetch: false,
  }));
