import type { ServerResponse } from 'node:http';

// Scripts come only from our own files. Styles may be inline, which GraphiQL and the editors need.
const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'self'",
].join('; ');

/** For anything that a browser might show or embed. It also turns caching off, which a caller may override. */
export function setSecurityHeaders(response: ServerResponse): ServerResponse {
  return (
    response
      .setHeader('content-security-policy', CONTENT_SECURITY_POLICY)
      .setHeader('x-content-type-options', 'nosniff')
      .setHeader('cross-origin-resource-policy', 'same-origin')
      // A sandbox's address is its key, so a link to another site must not give it away.
      .setHeader('referrer-policy', 'same-origin')
      .setHeader('cache-control', 'no-store')
  );
}

export function send(response: ServerResponse, status: number, type: string, body: string): void {
  setSecurityHeaders(response).setHeader('content-type', `${type}; charset=utf-8`).statusCode = status;
  response.end(body);
}

export function sendJson(response: ServerResponse, status: number, value: unknown): void {
  send(response, status, 'application/json', JSON.stringify(value));
}

export function redirect(response: ServerResponse, location: string): void {
  setSecurityHeaders(response).writeHead(303, { location }).end();
}
