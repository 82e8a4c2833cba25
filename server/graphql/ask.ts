import type { FormattedExecutionResult } from 'graphql';
import { type ApiName, apis, type ServerContext } from './api.ts';

export interface Operation {
  query: string;
  variables?: Record<string, unknown>;
  operationName?: string;
}

/** Sends a query or a mutation to the API, with no network in between. */
export function send(api: ApiName, serverContext: ServerContext, operation: Operation, headers = {}) {
  return apis[api].fetch(
    'http://localhost/graphql',
    {
      method: 'POST',
      headers: { 'content-type': 'application/json', accept: 'application/json', ...headers },
      body: JSON.stringify(operation),
    },
    { ...serverContext },
  );
}

/** Runs a query or a mutation just as the server would. */
export async function ask(api: ApiName, serverContext: ServerContext, operation: Operation) {
  const response = await send(api, serverContext, operation);
  return (await response.json()) as FormattedExecutionResult;
}
