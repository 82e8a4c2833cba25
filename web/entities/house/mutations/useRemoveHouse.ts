import { graphql } from 'react-relay';
import type { Listeners } from '../../../shared/relay/useCommit.ts';
import { useChange } from '../../event/mutations/useChange.ts';
import type {
  RemoveHouseInput,
  useRemoveHouseMutation,
} from './__generated__/useRemoveHouseMutation.graphql.ts';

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
