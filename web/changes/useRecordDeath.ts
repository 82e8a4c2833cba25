import { graphql } from 'react-relay';
import type {
  RecordDeathInput,
  useRecordDeathMutation,
} from './__generated__/useRecordDeathMutation.graphql.ts';
import { useChange } from './useChange.ts';
import type { Listeners } from './useCommit.ts';

const mutation = graphql`
  mutation useRecordDeathMutation($input: RecordDeathInput!) {
    change: recordDeath(input: $input) {
      errors {
        ...outcome_error
      }
      event {
        ...outcome_event
      }
    }
  }
`;

export function useRecordDeath() {
  const change = useChange<useRecordDeathMutation>(mutation);
  return (input: RecordDeathInput, listeners: Listeners) => change({ variables: { input } }, listeners);
}
