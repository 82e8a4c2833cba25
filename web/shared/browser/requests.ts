import { Unreachable } from '../relay/network.ts';
import { prefix } from './prefix.ts';
import { stored } from './stored.ts';

const PATIENCE_MS = 20_000;

/** The server answered, and said no. */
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
    signal: AbortSignal.timeout(PATIENCE_MS),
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

/** Asks in the learner's sandbox, even from a page outside it. Null if they have none, or it has expired. */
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

/** The learner's sandbox, which is made if need be. */
export async function findSandbox(): Promise<string> {
  const session = await requestInSandbox<{ sandbox: { url: string } }>('/api/session');
  return session?.sandbox.url ?? newSandbox();
}
