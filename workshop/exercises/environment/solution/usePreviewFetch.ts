// Given: the preview has no network, so this stands in for `fetch`.
// A real app needs nothing like it.

import { useRelayEnvironment } from 'react-relay';

export function usePreviewFetch(): typeof fetch {
  const network = useRelayEnvironment().getNetwork();
  return async (url, init) => {
    if (url !== '/graphql' || init?.method?.toUpperCase() !== 'POST')
      return new Response('Not found', { status: 404 });
    const { query: text, variables = {} } = JSON.parse(String(init.body));
    const name = 'POST /graphql';
    const request = { name, text, cacheID: name, id: null, metadata: {} };
    const answer = await network
      .execute({ ...request, operationKind: 'query' }, variables, {})
      .toPromise();
    return new Response(JSON.stringify(answer));
  };
}
