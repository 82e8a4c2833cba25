import { graphql } from 'react-relay';
import { rescueFocus } from '../../../shared/ui/focus.ts';
import type { useUndoMutation } from './__generated__/useUndoMutation.graphql.ts';
import { useVillageMutation } from './useVillageMutation.ts';

// An undo can change anything, so the screen is refetched if the event has affected it.
const mutation = graphql`
  mutation useUndoMutation($input: UndoInput!) {
    payload: undo(input: $input) {
      undone { isUndone }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export function useUndo() {
  const commit = useVillageMutation<useUndoMutation>(mutation, (input) => ({ variables: { input } }));
  return (event: string) => commit({ event }, { onDone: rescueFocus });
}
