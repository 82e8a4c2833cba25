import { graphql } from 'react-relay';
import { useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { useUpdateStreetMutation } from './__generated__/useUpdateStreetMutation.graphql.ts';

// A house's name is its address, which includes the name of its street.
const mutation = graphql`
  mutation useUpdateStreetMutation($input: UpdateStreetInput!) {
    payload: updateStreet(input: $input) {
      street { name }
      houses { name }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export const useUpdateStreet = () =>
  useUndoableMutation<useUpdateStreetMutation>(mutation, (input) => ({
    variables: { input },
    refetch: false,
  }));
