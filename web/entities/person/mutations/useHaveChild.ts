import { graphql } from 'react-relay';
import type { Listeners } from '../../../shared/relay/useCommit.ts';
import { useChange } from '../../event/mutations/useChange.ts';
import type { HaveChildInput, useHaveChildMutation } from './__generated__/useHaveChildMutation.graphql.ts';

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
