import { graphql } from 'react-relay';
import type { Listeners, PayloadOf } from '../../../shared/relay/useCommit.ts';
import { useChange } from '../../event/mutations/useChange.ts';
import type { AddStreetInput, useAddStreetMutation } from './__generated__/useAddStreetMutation.graphql.ts';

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
