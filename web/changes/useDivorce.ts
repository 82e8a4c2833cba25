import { graphql } from 'react-relay';
import type { DivorceInput, useDivorceMutation } from './__generated__/useDivorceMutation.graphql.ts';
import { useChange } from './useChange.ts';
import type { Listeners } from './useCommit.ts';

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
