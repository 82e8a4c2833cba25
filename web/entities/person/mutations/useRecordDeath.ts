import { graphql } from 'react-relay';
import type { Listeners } from '../../../shared/relay/useCommit.ts';
import { useChange } from '../../event/mutations/useChange.ts';
import type {
  RecordDeathInput,
  useRecordDeathMutation,
} from './__generated__/useRecordDeathMutation.graphql.ts';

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
