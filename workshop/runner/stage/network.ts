import {
  type GraphQLResponse,
  Network,
  Observable,
  type RequestParameters,
  type Variables,
} from 'relay-runtime';

type Send = (operation: RequestParameters, variables: Variables) => Promise<GraphQLResponse>;

/**
 * The preview's network. Only this frame's mutations can change its village, so no stream is needed: after
 * each mutation, every open subscription asks for its message.
 */
export function previewNetwork(send: Send) {
  const subscribers = new Set<() => void>();
  return Network.create(
    async (operation, variables) => {
      const response = await send(operation, variables);
      if (operation.operationKind === 'mutation') for (const notify of subscribers) notify();
      return response;
    },
    (operation, variables) =>
      Observable.create<GraphQLResponse>((sink) => {
        const notify = () => void send(operation, variables).then((message) => sink.next(message));
        subscribers.add(notify);
        return () => subscribers.delete(notify);
      }),
  );
}
