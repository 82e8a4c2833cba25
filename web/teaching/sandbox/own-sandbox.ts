import { prefix } from '../../shared/browser/prefix.ts';
import { Refused, request } from '../../shared/browser/requests.ts';
import { stored } from '../../shared/browser/stored.ts';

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
