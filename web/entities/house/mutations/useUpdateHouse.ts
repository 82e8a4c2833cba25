import { graphql } from 'react-relay';
import type { Listeners } from '../../../shared/relay/useCommit.ts';
import { useChange } from '../../event/mutations/useChange.ts';
import type {
  UpdateHouseInput,
  useUpdateHouseMutation,
} from './__generated__/useUpdateHouseMutation.graphql.ts';

const mutation = graphql`
  mutation useUpdateHouseMutation($input: UpdateHouseInput!) {
    change: updateHouse(input: $input) {
      errors {
        ...outcome_error
      }
      event {
        ...outcome_event
      }
    }
  }
`;

export function useUpdateHouse() {
  const change = useChange<useUpdateHouseMutation>(mutation);
  return (input: UpdateHouseInput, listeners: Listeners) => change({ variables: { input } }, listeners);
}
