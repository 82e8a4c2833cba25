import type { IncomingMessage, ServerResponse } from 'node:http';
import { InputError } from '../village/input-error.ts';
import { Refusal } from '../village/mutations/refusal.ts';
import { StorageError } from '../village/storage-error.ts';
import { HttpError } from './http-error.ts';
import { errorPage } from './pages/error-page.ts';
import { isRead, wantsPage } from './request.ts';
import { redirect, send, sendJson } from './send.ts';

/** An expected error keeps its message. Any other is a bug: it is logged, and its details are hidden. */
function toHttpError(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof StorageError) return new HttpError(503, 'STORAGE', error.message);
  if (error instanceof InputError) return new HttpError(400, 'BAD_USER_INPUT', error.message);
  if (error instanceof Refusal) return new HttpError(409, 'REFUSED', error.message);
  console.error(error);
  return new HttpError(500, 'INTERNAL_SERVER_ERROR', {
    en: 'Something went wrong on the server.',
    cy: 'Aeth rhywbeth o’i le ar y gweinydd.',
  });
}

/** Sends a page to a browser, and otherwise JSON in the shape of GraphQL's errors. */
export function sendError(request: IncomingMessage, response: ServerResponse, error: unknown) {
  const shown = toHttpError(error);
  const { status, code, message } = shown;
  if (response.headersSent) return response.destroy();
  if (code === 'SIGN_IN_NEEDED' && isRead(request) && wantsPage(request))
    return redirect(response, `/sign-in?next=${encodeURIComponent(request.url ?? '/')}`);
  response.setHeaders(shown.headers);
  if (status === 401) response.setHeader('www-authenticate', 'Bearer');
  if (wantsPage(request)) send(response, status, 'text/html', errorPage(shown));
  else sendJson(response, status, { errors: [{ message, extensions: { code } }] });
}
