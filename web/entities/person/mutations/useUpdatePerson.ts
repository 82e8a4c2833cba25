import { graphql } from 'react-relay';
import type { Listeners } from '../../../shared/relay/useCommit.ts';
import { useChange } from '../../event/mutations/useChange.ts';
import type {
  UpdatePersonInput,
  useUpdatePersonMutation,
} from './__generated__/useUpdatePersonMutation.graphql.ts';

const mutation = graphql`
  mutation useUpdatePersonMutation($input: UpdatePersonInput!) {
    change: updatePerson(input: $input) {
      errors {
        ...outcome_error
      }
      event {
        ...outcome_event
      }
    }
  }
`;

export function useUpdatePerson() {
  const change = useChange<useUpdatePersonMutation>(mutation);
  return (input: UpdatePersonInput, listeners: Listeners) => change({ variables: { input } }, listeners);
}
