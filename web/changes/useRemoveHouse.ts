import { graphql } from 'react-relay';
import type {
  RemoveHouseInput,
  useRemoveHouseMutation,
} from './__generated__/useRemoveHouseMutation.graphql.ts';
import { useChange } from './useChange.ts';
import type { Listeners } from './useCommit.ts';

const mutation = graphql`
  mutation useRemoveHouseMutation($input: RemoveHouseInput!) {
    change: removeHouse(input: $input) {
      errors {
        ...outcome_error
      }
      event {
        ...outcome_event
      }
    }
  }
`;

export function useRemoveHouse() {
  const change = useChange<useRemoveHouseMutation>(mutation);
  return (input: RemoveHouseInput, listeners: Listeners) => change({ variables: { input } }, listeners);
}
