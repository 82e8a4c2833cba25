import { graphql } from 'react-relay';
import type { Listeners } from '../../../shared/relay/useCommit.ts';
import { useChange } from '../../event/mutations/useChange.ts';
import type { DivorceInput, useDivorceMutation } from './__generated__/useDivorceMutation.graphql.ts';

const mutation = graphql`
  mutation useDivorceMutation($input: DivorceInput!) {
    change: divorce(input: $input) {
      errors {
        ...outcome_error
      }
      event {
        ...outcome_event
      }
    }
  }
`;

export function useDivorce() {
  const change = useChange<useDivorceMutation>(mutation);
  return (input: DivorceInput, listeners: Listeners) => change({ variables: { input } }, listeners);
}
