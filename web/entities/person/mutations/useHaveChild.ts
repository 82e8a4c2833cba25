import { graphql } from 'react-relay';
import { type Listeners, useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { HaveChildInput, useHaveChildMutation } from './__generated__/useHaveChildMutation.graphql.ts';

// This also changes who is related to whom, so the screen is refetched afterwards.
const mutation = graphql`
  mutation useHaveChildMutation($input: HaveChildInput!) {
    payload: haveChild(input: $input) {
      child {
        ...PersonCard_person
        residence { ...HouseCard_house }
      }
      viewer { ...present_viewer }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export function useHaveChild() {
  const commit = useUndoableMutation<useHaveChildMutation>(mutation);
  return (input: HaveChildInput, listeners: Listeners) => commit({ variables: { input } }, listeners);
}
