import { graphql } from 'react-relay';
import { useUndoableMutation } from '../event/mutations/useUndoableMutation.ts';
import type { useUpdateVillageMutation } from './__generated__/useUpdateVillageMutation.graphql.ts';

// A new present changes everyone's age, so the screen is refetched afterwards.
const mutation = graphql`
  mutation useUpdateVillageMutation($input: UpdateVillageInput!) {
    payload: updateVillage(input: $input) {
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export const useUpdateVillage = () =>
  useUndoableMutation<useUpdateVillageMutation>(mutation, (input) => ({ variables: { input } }));
