import { graphql } from 'react-relay';
import type {
  UpdateStreetInput,
  useUpdateStreetMutation,
} from './__generated__/useUpdateStreetMutation.graphql.ts';
import { useChange } from './useChange.ts';
import type { Listeners } from './useCommit.ts';

const mutation = graphql`
  mutation useUpdateStreetMutation($input: UpdateStreetInput!) {
    change: updateStreet(input: $input) {
      errors {
        ...outcome_error
      }
      event {
        ...outcome_event
      }
    }
  }
`;

export function useUpdateStreet() {
  const change = useChange<useUpdateStreetMutation>(mutation);
  return (input: UpdateStreetInput, listeners: Listeners) => change({ variables: { input } }, listeners);
}
