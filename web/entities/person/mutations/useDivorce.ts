import { graphql } from 'react-relay';
import { type Listeners, useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { DivorceInput, useDivorceMutation } from './__generated__/useDivorceMutation.graphql.ts';

// This also changes who is related to whom, so the screen is refetched afterwards.
const mutation = graphql`
  mutation useDivorceMutation($input: DivorceInput!) {
    payload: divorce(input: $input) {
      person { ...Marriages_person }
      formerSpouse { ...Marriages_person }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export function useDivorce() {
  const commit = useUndoableMutation<useDivorceMutation>(mutation);
  return (input: DivorceInput, listeners: Listeners) => commit({ variables: { input } }, listeners);
}
