// Connect Relay to the server. Use the `fetch` that is passed in, which works
// like the browser's own.
//
// 1. In `fetchGraphQL`, POST the operation's text and its variables to
//    /graphql, as JSON: { "query": "…", "variables": { … } }.
// 2. Return the whole JSON answer, with its `data` and any `errors`.
// 3. If the response is not `ok`, throw an Error that has its status in it.
// 4. Return an Environment whose network uses that function.

import { Environment, type FetchFunction, Network } from 'relay-runtime';

export function createEnvironment(fetch: typeof globalThis.fetch) {
  const fetchGraphQL: FetchFunction = async (operation, variables) => {
    const response = await fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: operation.text, variables }),
    });
    if (!response.ok) throw new Error(`The status was ${response.status}.`);
    return response.json();
  };

  return new Environment({ network: Network.create(fetchGraphQL) });
}
