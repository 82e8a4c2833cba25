import type { GraphiQLProps } from 'graphiql';
import { getOperationAST, parse } from 'graphql';
import { createClient } from 'graphql-sse';

function isSubscription(query: string, operationName?: string) {
  try {
    return getOperationAST(parse(query), operationName)?.operation === 'subscription';
  } catch {
    // The server will report the syntax error.
    return false;
  }
}

/** Sends GraphiQL's operations to an endpoint. A subscription is answered with server-sent events. */
export function fetcherFor(url: string): GraphiQLProps['fetcher'] {
  return async ({ query, variables, operationName }, { headers } = {}) => {
    const request = { query, variables, operationName: operationName ?? undefined };
    if (isSubscription(query, request.operationName))
      return createClient({ url, headers, retryAttempts: 0 }).iterate(request);

    const allHeaders = new Headers(headers);
    allHeaders.set('content-type', 'application/json');
    const response = await fetch(url, { method: 'POST', headers: allHeaders, body: JSON.stringify(request) });
    return response.json();
  };
}
