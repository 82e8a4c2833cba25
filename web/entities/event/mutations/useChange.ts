import type { UseMutationConfig } from 'react-relay';
import type { GraphQLTaggedNode } from 'relay-runtime';
import { eventOf, toastRefusals } from '../../../shared/relay/outcome.ts';
import { holdRefreshes } from '../../../shared/relay/refresh.ts';
import {
  type ChangeMutation,
  type Listeners,
  type PayloadOf,
  useCommit,
} from '../../../shared/relay/useCommit.ts';
import { toast } from '../../../shared/ui/toast.ts';
import { hearOf } from '../follow.ts';
import { messages } from '../messages.ts';
import { useUndo } from './useUndo.ts';

/** Commits a change to the village. Once it is made, every screen is refreshed and a toast offers to undo it. */
export function useChange<Mutation extends ChangeMutation>(mutation: GraphQLTaggedNode) {
  const commit = useCommit<Mutation>(mutation);
  const undo = useUndo();

  return (config: UseMutationConfig<Mutation>, listeners: Listeners<PayloadOf<Mutation>> = {}) => {
    const { onDone, onRefused = toastRefusals } = listeners;
    // A form that removes what is on screen must get away before a refresh shows "not found".
    const release = holdRefreshes();
    commit(config, {
      onDone(payload) {
        // There is no event if all was already as asked.
        if (payload.event) {
          const event = eventOf(payload.event);
          const label = { en: messages.en.undo, cy: messages.cy.undo };
          void hearOf(event.id);
          toast.set({ text: event, action: { label, run: () => undo(event.id) } });
        }
        Promise.resolve(onDone?.(payload)).finally(release);
      },
      onRefused(refusals) {
        release();
        onRefused(refusals);
      },
    });
  };
}
