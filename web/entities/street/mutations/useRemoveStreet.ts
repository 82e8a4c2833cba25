import { graphql } from 'react-relay';
import type { Listeners } from '../../../shared/relay/useCommit.ts';
import { useChange } from '../../event/mutations/useChange.ts';
import type {
  RemoveStreetInput,
  useRemoveStreetMutation,
} from './__generated__/useRemoveStreetMutation.graphql.ts';

const mutation = graphql`
  mutation useRemoveStreetMutation($input: RemoveStreetInput!) {
    change: removeStreet(input: $input) {
      errors {
        ...outcome_error
      }
      event {
        ...outcome_event
      }
    }
  }
`;

export function useRemoveStreet() {
  const change = useChange<useRemoveStreetMutation>(mutation);
  return (input: RemoveStreetInput, listeners: Listeners) => change({ variables: { input } }, listeners);
}
