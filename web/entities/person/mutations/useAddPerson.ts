import { graphql } from 'react-relay';
import { useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { useAddPersonMutation } from './__generated__/useAddPersonMutation.graphql.ts';

const mutation = graphql`
  mutation useAddPersonMutation($input: AddPersonInput!) {
    payload: addPerson(input: $input) {
      person { databaseId ...PersonCard_person }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export const useAddPerson = () =>
  useUndoableMutation<useAddPersonMutation>(mutation, (input) => ({ variables: { input }, refetch: false }));
