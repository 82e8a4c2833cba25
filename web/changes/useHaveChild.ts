import { graphql } from 'react-relay';
import type { HaveChildInput, useHaveChildMutation } from './__generated__/useHaveChildMutation.graphql.ts';
import { useChange } from './useChange.ts';
import type { Listeners } from './useCommit.ts';

const mutation = graphql`
  mutation useHaveChildMutation($input: HaveChildInput!) {
    change: haveChild(input: $input) {
      errors {
        ...outcome_error
      }
      event {
        ...outcome_event
      }
    }
  }
`;

export function useHaveChild() {
  const change = useChange<useHaveChildMutation>(mutation);
  return (input: HaveChildInput, listeners: Listeners) => change({ variables: { input } }, listeners);
}
