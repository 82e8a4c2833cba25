import { atom } from 'nanostores';
import { type GraphQLResponse, Network, type RequestParameters, type Variables } from 'relay-runtime';
import { prefix } from '../browser/prefix.ts';
import { sharedStream } from '../live/shared-stream.ts';
import { logRequest, withLogging } from './request-log.ts';

const ENDPOINT = `${prefix}/graphql`;
const PATIENCE_MS = 30_000;

/** The server did not answer, or something in front of it answered in its place. */
export class Unreachable extends Error {}

/** The answer would cost more than the server spends on one request. */
export class OverLimit extends Error {}

/** True once the server has disowned one of our operations: it has been rebuilt since this tab was opened. */
export const isOutdated = atom(false);

// The compiler has given the server the text of every operation, so we send only its hash.
const bodyOf = (params: RequestParameters, variables: Variables) =>
  JSON.stringify({ documentId: params.id, variables });

export function post(params: RequestParameters, variables: Variables, headers: object) {
  return fetch(ENDPOINT, {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept: 'application/json', ...headers },
    body: bodyOf(params, variables),
    signal: AbortSignal.timeout(PATIENCE_MS),
  })
    .then((response) => response.json())
    .catch((cause) => {
      throw new Unreachable('The server did not answer.', { cause });
    });
}

export async function send(params: RequestParameters, variables: Variables): Promise<GraphQLResponse> {
  const answer = await withLogging(params, variables, post);

  // Half an answer would be drawn as "not found", so any error fails the whole request.
  const { message, extensions } = answer.errors?.[0] ?? {};
  if (message === 'PersistedQueryNotFound') isOutdated.set(true);
  if (extensions?.code === 'LIMIT_EXCEEDED') throw new OverLimit(message);
  if (message) throw new Error(message);
  return answer;
}

export const network = Network.create(send, (params, variables, { metadata }) => {
  logRequest(params, variables);
  return sharedStream({ url: ENDPOINT, body: bodyOf(params, variables) }, metadata);
});
