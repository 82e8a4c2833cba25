import { graphql } from 'react-relay';
import { type Listeners, useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type {
  UpdateStreetInput,
  useUpdateStreetMutation,
} from './__generated__/useUpdateStreetMutation.graphql.ts';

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

export function useUpdateStreet() {
  const commit = useUndoableMutation<useUpdateStreetMutation>(mutation);
  return (input: UpdateStreetInput, listeners: Listeners) =>
    commit({ variables: { input }, refetch: false }, listeners);
}
