import { useEffect, useRef, useState } from 'react';
import { useRelayEnvironment } from 'react-relay';
import {
  createOperationDescriptor,
  fetchQuery,
  type GraphQLTaggedNode,
  getRequest,
  type OperationType,
} from 'relay-runtime';

/** Long enough to skip the letters in the middle of a word. */
const DEBOUNCE_MS = 100;

/**
 * Runs a query as someone types. The last answer stays until the next has come. It never suspends or
 * throws, because either would unmount the field that they are typing in.
 */
export function useSuggestions<Query extends OperationType>(query: GraphQLTaggedNode) {
  const environment = useRelayEnvironment();
  const [answer, setAnswer] = useState<{ data: Query['response']; release(): void }>();
  const [status, setStatus] = useState<'looking' | 'ready' | 'failed'>('ready');
  const cancel = useRef(() => {});

  useEffect(() => answer?.release, [answer]);
  useEffect(() => () => cancel.current(), []);

  function ask(variables: Query['variables']) {
    cancel.current();
    setStatus('looking');
    const pause = setTimeout(() => {
      const request = fetchQuery<Query>(environment, query, variables, { fetchPolicy: 'store-or-network' });
      cancel.current = request.subscribe({
        next(data) {
          // `fetchQuery` does not keep its records from the garbage collector.
          const retention = environment.retain(createOperationDescriptor(getRequest(query), variables));
          setAnswer({ data, release: retention.dispose });
          setStatus('ready');
        },
        error: () => setStatus('failed'),
      }).unsubscribe;
    }, DEBOUNCE_MS);
    cancel.current = () => clearTimeout(pause);
  }

  return { data: status === 'failed' ? undefined : answer?.data, status, ask };
}
