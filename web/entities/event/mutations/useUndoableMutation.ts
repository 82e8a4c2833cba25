import type { GraphQLTaggedNode } from 'relay-runtime';
import { toast } from '../../../shared/ui/toast.ts';
import { messages } from '../messages.ts';
import { useUndo } from './useUndo.ts';
import {
  type Config,
  type Listeners,
  useVillageMutation,
  type VillageMutation,
} from './useVillageMutation.ts';

/** `useVillageMutation`, followed by a toast that says what happened and offers to undo it. */
export function useUndoableMutation<Mutation extends VillageMutation, Input = Mutation['variables']['input']>(
  mutation: GraphQLTaggedNode,
  configFor: (input: Input) => Config<Mutation>,
) {
  const commit = useVillageMutation<Mutation>(mutation);
  const undo = useUndo();
  const label = { en: messages.en.undo, cy: messages.cy.undo };

  return (input: Input, listeners: Listeners<Mutation> = {}) =>
    commit(configFor(input), {
      ...listeners,
      onDone(payload, event) {
        if (event) toast.set({ text: event, action: { label, run: () => undo(event.id) } });
        return listeners.onDone?.(payload, event);
      },
    });
}
