import { graphql } from 'react-relay';
import { type Listeners, useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { AddPersonInput, useAddPersonMutation } from './__generated__/useAddPersonMutation.graphql.ts';

const mutation = graphql`
  mutation useAddPersonMutation($input: AddPersonInput!) {
    payload: addPerson(input: $input) {
      person { databaseId ...PersonCard_person }
      viewer { ...present_viewer }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export function useAddPerson() {
  const commit = useUndoableMutation<useAddPersonMutation>(mutation);
  return (input: AddPersonInput, listeners: Listeners<useAddPersonMutation>) =>
    commit({ variables: { input }, refetch: false }, listeners);
}
