import { graphql } from 'react-relay';
import { type Listeners, useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type {
  RemovePersonInput,
  useRemovePersonMutation,
} from './__generated__/useRemovePersonMutation.graphql.ts';

const mutation = graphql`
  mutation useRemovePersonMutation($input: RemovePersonInput!) {
    payload: removePerson(input: $input) {
      residence { ...HouseCard_house }
      viewer { ...present_viewer }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export function useRemovePerson() {
  const commit = useUndoableMutation<useRemovePersonMutation>(mutation);
  return (input: RemovePersonInput, listeners: Listeners) =>
    commit({ variables: { input }, refetch: false }, listeners);
}
