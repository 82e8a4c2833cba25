import type { GraphQLFormattedError } from 'graphql';
import { atom } from 'nanostores';
import { type GraphQLResponseWithData, Network, type RequestParameters, type Variables } from 'relay-runtime';
import { prefix } from '../browser/prefix.ts';
import { sharedStream } from '../live/shared-stream.ts';
import { logRequest, withLogging } from './request-log.ts';

const ENDPOINT = `${prefix}/graphql`;
const TIMEOUT_MS = 30_000;

/** The server did not answer, or a proxy answered in its place. */
export class Unreachable extends Error {}

/** The answer would cost more than the server spends on one request. */
export class OverLimit extends Error {}

/** True once the server does not know one of our operations: it has been rebuilt since this tab was opened. */
export const isOutdated = atom(false);

/** The requests that have not been answered yet, and other work that a refetch must wait for. */
export const inFlight = new Set<Promise<unknown>>();

export function trackInFlight<Result>(work: Promise<Result>): Promise<Result> {
  const forget = () => inFlight.delete(work);
  inFlight.add(work);
  work.then(forget, forget);
  return work;
}

export function post(params: RequestParameters, variables: Variables, headers: object) {
  return fetch(ENDPOINT, {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept: 'application/json', ...headers },
    // A persisted query: the compiler has given the server the text, so we send only its hash.
    body: JSON.stringify({ documentId: params.id, variables }),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
    .then((response) => response.json())
    .catch((cause) => {
      throw new Unreachable('The server did not answer.', { cause });
    });
}

/** Throws if the whole request failed. An error in one field is left to `@throwOnFieldError` and `@catch`. */
function checked(response: GraphQLResponseWithData) {
  const { message, extensions } = (response.errors?.[0] ?? {}) as Partial<GraphQLFormattedError>;
  if (message === 'PersistedQueryNotFound') isOutdated.set(true);
  if (extensions?.code === 'LIMIT_EXCEEDED') throw new OverLimit(message);
  if (!response.data) throw new Error(message);
  return response;
}

export const send = (params: RequestParameters, variables: Variables) =>
  trackInFlight(withLogging(params, variables, post).then(checked));

export const network = Network.create(send, (params, variables, { metadata }) => {
  logRequest(params, variables);
  return sharedStream({ url: ENDPOINT, documentId: params.id, variables }, metadata).map(checked);
});
