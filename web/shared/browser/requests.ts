import { Unreachable } from '../relay/network.ts';
import { prefix } from './prefix.ts';
import { stored } from './stored.ts';

const TIMEOUT_MS = 20_000;

/** The server answered with an error status. */
export class Refused extends Error {
  readonly code: string | undefined;

  constructor({ message = '', extensions }: { message?: string; extensions?: { code?: string } } = {}) {
    super(message);
    this.code = extensions?.code;
  }
}

/** A POST if there is a body, and otherwise a GET. */
export async function request<Answer>(path: string, body?: object): Promise<Answer> {
  const [response, answer] = await fetch(path, {
    method: body ? 'POST' : 'GET',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
    .then(async (response) => [response, await response.json()] as const)
    .catch((cause) => {
      throw new Unreachable('The server did not answer.', { cause });
    });
  if (!response.ok) throw new Refused(answer.errors?.[0]);
  return answer;
}

/** "/s/<key>", once this browser has been given a sandbox. */
export const ownSandbox = stored('sandbox');

/** Sends a request to the learner's sandbox, from any page. Null if they have none, or it has expired. */
export async function requestInSandbox<Answer>(path: string, body?: object): Promise<Answer | null> {
  const sandbox = prefix || ownSandbox.get();
  try {
    return sandbox ? await request<Answer>(sandbox + path, body) : null;
  } catch (error) {
    if (!(error instanceof Refused && error.code === 'SANDBOX_GONE')) throw error;
    if (sandbox === ownSandbox.get()) ownSandbox.set(null);
    return null;
  }
}

export async function newSandbox(): Promise<string> {
  const { url } = await request<{ url: string }>('/sandboxes', {});
  ownSandbox.set(url);
  return url;
}

/** The learner's sandbox. Makes one if they have none. */
export async function findSandbox(): Promise<string> {
  const session = await requestInSandbox<{ sandbox: { url: string } }>('/api/session');
  return session?.sandbox.url ?? newSandbox();
}
