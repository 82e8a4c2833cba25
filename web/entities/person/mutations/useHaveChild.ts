import { graphql } from 'react-relay';
import { useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { useHaveChildMutation } from './__generated__/useHaveChildMutation.graphql.ts';

// This also changes who is related to whom, so the screen is refetched afterwards.
const mutation = graphql`
  mutation useHaveChildMutation($input: HaveChildInput!) {
    payload: haveChild(input: $input) {
      child {
        ...PersonCard_person
        residence { ...HouseCard_house }
      }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export const useHaveChild = () =>
  useUndoableMutation<useHaveChildMutation>(mutation, (input) => ({ variables: { input } }));
