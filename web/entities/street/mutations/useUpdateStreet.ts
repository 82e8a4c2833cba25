import { graphql } from 'react-relay';
import type { Listeners } from '../../../shared/relay/useCommit.ts';
import { useChange } from '../../event/mutations/useChange.ts';
import type {
  UpdateStreetInput,
  useUpdateStreetMutation,
} from './__generated__/useUpdateStreetMutation.graphql.ts';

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
