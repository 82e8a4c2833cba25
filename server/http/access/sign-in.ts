import type { IncomingMessage, ServerResponse } from 'node:http';
import { HttpError, wrongMethod } from '../http-error.ts';
import { signedInPage, signInPage } from '../pages/sign-in-page.ts';
import { isRead, queryOf, readBody } from '../request.ts';
import { redirect, send } from '../send.ts';
import type { Site } from '../site.ts';

/** Where to go afterwards. Only a path on this site is accepted, to prevent an open redirect. */
function nextFrom(request: IncomingMessage): string {
  const next = queryOf(request).get('next') ?? '';
  // Browsers read `//host` and `/\host` as other sites, even with a tab or a new line in between.
  return /^\/(?![/\\])[!-~]*$/.test(next) ? next : '/';
}

export async function signIn({ clerk, isPrivate }: Site, request: IncomingMessage, response: ServerResponse) {
  const next = nextFrom(request);
  if (!clerk) return redirect(response, next);
  if (isRead(request)) {
    const isClerk = await clerk.authenticate(request);
    return send(response, 200, 'text/html', isClerk ? signedInPage(next) : signInPage(next, isPrivate));
  }
  if (request.method !== 'POST') throw wrongMethod('GET', 'POST');

  const form = new URLSearchParams(String(await readBody(request, 10_000)));
  try {
    await clerk.signIn(request, response, form.get('password') ?? '');
    redirect(response, next);
  } catch (error) {
    if (!(error instanceof HttpError)) throw error;
    response.setHeaders(error.headers);
    send(response, error.status, 'text/html', signInPage(next, isPrivate, error));
  }
}

export function signOut({ clerk }: Site, request: IncomingMessage, response: ServerResponse): void {
  if (request.method !== 'POST') throw wrongMethod('POST');
  clerk?.signOut(request, response);
  redirect(response, nextFrom(request));
}
