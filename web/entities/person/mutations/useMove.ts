import { graphql } from 'react-relay';
import type { RecordSourceProxy } from 'relay-runtime';
import type { Listeners } from '../../../shared/relay/useCommit.ts';
import { useChange } from '../../event/mutations/useChange.ts';
import type { MoveInput, useMoveMutation } from './__generated__/useMoveMutation.graphql.ts';
import { householdOf, rehouse } from './rehouse.ts';

const mutation = graphql`
  mutation useMoveMutation($input: MoveInput!) {
    change: move(input: $input) {
      ok
      errors {
        ...outcome_error
      }
      event {
        ...outcome_event
      }
    }
  }
`;

interface Options extends Listeners {
  /** Shows the move in any lists of the caller's own. It must be safe to run twice. */
  updater?(store: RecordSourceProxy): void;
}

/** The move shows at once. Relay takes that back when the server answers, and it is redone only if it was made. */
export function useMove() {
  const change = useChange<useMoveMutation>(mutation);

  return (input: MoveInput, { updater, ...listeners }: Options = {}) => {
    function show(store: RecordSourceProxy) {
      updater?.(store);
      const [person, to] = [store.get(input.person), store.get(input.residence)];
      if (!person || !to) return;
      for (const mover of input.household ? householdOf(person) : [person]) rehouse(store, mover, to);
    }
    change(
      {
        variables: { input },
        optimisticUpdater: show,
        updater: (store, response) => response?.change?.ok && show(store),
      },
      listeners,
    );
  };
}
