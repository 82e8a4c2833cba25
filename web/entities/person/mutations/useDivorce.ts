import { graphql } from 'react-relay';
import { useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { useDivorceMutation } from './__generated__/useDivorceMutation.graphql.ts';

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

export const useDivorce = () =>
  useUndoableMutation<useDivorceMutation>(mutation, (input) => ({ variables: { input } }));
