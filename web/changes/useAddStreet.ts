import { graphql } from 'react-relay';
import type { AddStreetInput, useAddStreetMutation } from './__generated__/useAddStreetMutation.graphql.ts';
import { useChange } from './useChange.ts';
import type { Listeners, PayloadOf } from './useCommit.ts';

const mutation = graphql`
  mutation useAddStreetMutation($input: AddStreetInput!) {
    change: addStreet(input: $input) {
      errors {
        ...outcome_error
      }
      event {
        ...outcome_event
      }
      street {
        databaseId
      }
    }
  }
`;

export function useAddStreet() {
  const change = useChange<useAddStreetMutation>(mutation);
  return (input: AddStreetInput, listeners: Listeners<PayloadOf<useAddStreetMutation>>) =>
    change({ variables: { input } }, listeners);
}
