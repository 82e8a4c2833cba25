import { graphql } from 'react-relay';
import type { Listeners } from '../../../shared/relay/useCommit.ts';
import { useChange } from '../../event/mutations/useChange.ts';
import type {
  RemovePersonInput,
  useRemovePersonMutation,
} from './__generated__/useRemovePersonMutation.graphql.ts';

const mutation = graphql`
  mutation useRemovePersonMutation($input: RemovePersonInput!) {
    change: removePerson(input: $input) {
      errors {
        ...outcome_error
      }
      event {
        ...outcome_event
      }
    }
  }
`;

export function useRemovePerson() {
  const change = useChange<useRemovePersonMutation>(mutation);
  return (input: RemovePersonInput, listeners: Listeners) => change({ variables: { input } }, listeners);
}
