import { Unreachable } from '../relay/network.ts';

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

/** Reloads only if the server answers. The browser's own error page would not recover by itself. */
export function reloadIfServed() {
  fetch(location.href, { method: 'HEAD' }).then(
    () => location.reload(),
    () => {},
  );
}
