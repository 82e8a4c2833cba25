import type { FormattedExecutionResult } from 'graphql';
import { type ApiName, apis, type ServerContext } from './api.ts';

export interface Operation {
  query: string;
  variables?: Record<string, unknown>;
  operationName?: string;
}

/** Runs a query or a mutation just as the server would, but with no network in between. */
export async function ask(
  api: ApiName,
  serverContext: ServerContext,
  operation: Operation,
): Promise<FormattedExecutionResult> {
  const response = await apis[api].fetch(
    'http://localhost/graphql',
    {
      method: 'POST',
      headers: { 'content-type': 'application/json', accept: 'application/json' },
      body: JSON.stringify(operation),
    },
    { ...serverContext },
  );
  return (await response.json()) as FormattedExecutionResult;
}
