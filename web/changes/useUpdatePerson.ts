import { graphql } from 'react-relay';
import type {
  UpdatePersonInput,
  useUpdatePersonMutation,
} from './__generated__/useUpdatePersonMutation.graphql.ts';
import { useChange } from './useChange.ts';
import type { Listeners } from './useCommit.ts';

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
