import { graphql } from 'react-relay';
import { hearOf } from '../live/follow.ts';
import { rescueFocus } from '../ui/focus.ts';
import { toast } from '../ui/toast.ts';
import type { useUndoMutation } from './__generated__/useUndoMutation.graphql.ts';
import { eventOf } from './outcome.ts';
import { useCommit } from './useCommit.ts';

export function useUndo() {
  const commit = useCommit<useUndoMutation>(graphql`
    mutation useUndoMutation($input: UndoInput!) {
      change: undo(input: $input) {
        errors {
          ...outcome_error
        }
        event {
          ...outcome_event
        }
        undone {
          isUndone
        }
      }
    }
  `);

  return (event: string) =>
    commit(
      { variables: { input: { event } } },
      {
        async onDone(payload) {
          if (!payload.event) return;
          const undoing = eventOf(payload.event);
          await hearOf(undoing.id);
          toast.set({ text: undoing });
          rescueFocus();
        },
      },
    );
}
