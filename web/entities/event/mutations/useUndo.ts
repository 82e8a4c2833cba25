import { graphql } from 'react-relay';
import { eventOf } from '../../../shared/relay/outcome.ts';
import { useCommit } from '../../../shared/relay/useCommit.ts';
import { rescueFocus } from '../../../shared/ui/focus.ts';
import { toast } from '../../../shared/ui/toast.ts';
import { hearOf } from '../follow.ts';
import type { useUndoMutation } from './__generated__/useUndoMutation.graphql.ts';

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
