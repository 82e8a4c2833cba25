import { graphql } from 'react-relay';
import { type Listeners, useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { AddStreetInput, useAddStreetMutation } from './__generated__/useAddStreetMutation.graphql.ts';

const mutation = graphql`
  mutation useAddStreetMutation($input: AddStreetInput!) {
    payload: addStreet(input: $input) {
      street { databaseId ...StreetCard_street }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export function useAddStreet() {
  const commit = useUndoableMutation<useAddStreetMutation>(mutation);
  return (input: AddStreetInput, listeners: Listeners<useAddStreetMutation>) =>
    commit({ variables: { input }, refetch: false }, listeners);
}
