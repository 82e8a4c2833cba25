import { createClient, type Sink } from 'graphql-sse';
import { Environment, type FetchFunction, type GraphQLResponse, Network, Observable } from 'relay-runtime';

const fetchGraphQL: FetchFunction = async (operation, variables) => {
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept: 'application/json' },
    body: JSON.stringify({ query: operation.text, variables }),
  });
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
  return response.json();
};

// Subscriptions arrive as server-sent events.
const events = createClient({ url: '/graphql' });

const network = Network.create(fetchGraphQL, (operation, variables) =>
  Observable.create<GraphQLResponse>((sink) =>
    events.subscribe({ query: operation.text ?? '', variables }, sink as Sink),
  ),
);

/** The network, and a store that keeps one record for each id. */
export const environment = new Environment({ network });
