import { graphql } from 'react-relay';
import { useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { useRemovePersonMutation } from './__generated__/useRemovePersonMutation.graphql.ts';

const mutation = graphql`
  mutation useRemovePersonMutation($input: RemovePersonInput!) {
    payload: removePerson(input: $input) {
      residence { ...HouseCard_house }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export const useRemovePerson = () =>
  useUndoableMutation<useRemovePersonMutation>(mutation, (input) => ({
    variables: { input },
    refetch: false,
  }));
