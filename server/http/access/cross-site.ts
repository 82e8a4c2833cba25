import type { IncomingMessage, ServerResponse } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import { quoted } from '../../village/input-error.ts';
import { isLoopback } from '../addresses.ts';
import { HttpError } from '../http-error.ts';
import type { Site } from '../site.ts';

// Defences against cross-site request forgery (CSRF): any page in a browser can send requests here.

const HOST = /^(?:\[([\da-f:.]+)\]|([\w.-]+?)\.?)(?::\d{1,5})?$/i;

/**
 * Against DNS rebinding, where another site points its own name at this machine. Only the Host header shows
 * it. An IP address cannot be rebound.
 */
export function hostCheck({ host, publicUrls, clerk }: Pick<Site, 'host' | 'publicUrls' | 'clerk'>) {
  const machine = hostname().toLowerCase();
  const names = new Set([
    'localhost',
    host.toLowerCase(),
    ...publicUrls.map((url) => new URL(url).hostname),
    ...(isLoopback(host) ? [] : [machine, `${machine.split('.')[0]}.local`]),
  ]);
  let lastGood: string | undefined;

  return ({ headers }: IncomingMessage): void => {
    if (!clerk && (headers['x-forwarded-for'] || headers.forwarded)) {
      const advice =
        'Start Pentref with --public-url, or everyone who can reach the proxy would be the clerk.';
      throw new HttpError(403, 'UNEXPECTED_PROXY', `This request came through a proxy. ${advice}`);
    }
    if (headers.host === lastGood || headers.host === undefined) return;
    const [, ipv6, other] = HOST.exec(headers.host) ?? [];
    const name = (ipv6 ?? other ?? '').toLowerCase();
    const isOurs = isIP(name) || names.has(name) || name.endsWith('.localhost');
    if (!isOurs || !URL.canParse(`http://${headers.host}`)) {
      const advice = 'If that is its name, start Pentref with --public-url.';
      throw new HttpError(403, 'UNKNOWN_HOST', `This server is not ${quoted(headers.host)}. ${advice}`);
    }
    lastGood = headers.host;
  };
}

/** Refuses a request from another site's page, unless that site is allowed. Then it gets CORS headers. */
export function checkOrigin(site: Site, { headers }: IncomingMessage, response: ServerResponse): void {
  const { origin, host } = headers;
  if (origin === undefined || origin === `http://${host}` || site.publicUrls.includes(origin)) return;
  if (!site.allowedOrigins.includes(origin)) {
    const advice =
      'To allow it, start Pentref with --allow-origin; or with --public-url, if it is this server.';
    throw new HttpError(403, 'CROSS_SITE', `Pages at ${quoted(origin)} may not use this village. ${advice}`);
  }
  response.setHeader('access-control-allow-origin', origin).setHeader('vary', 'Origin');
}

/** Answers a CORS preflight. It grants access only if `checkOrigin` has allowed the site. */
export function answerPreflight({ headers }: IncomingMessage, response: ServerResponse): void {
  response.setHeader('allow', 'GET, HEAD, POST');
  if (response.hasHeader('access-control-allow-origin')) {
    response
      .setHeader('access-control-allow-methods', 'GET, POST')
      .setHeader('access-control-allow-headers', headers['access-control-request-headers'] ?? '')
      .setHeader('access-control-max-age', 600);
  }
  response.writeHead(204).end();
}

const FORM_TYPE = /^(text\/plain|application\/x-www-form-urlencoded|multipart\/form-data)/i;

/** Any page can post a form with no preflight, and an old browser sends no Origin with it. */
export function refuseFormPosts({ headers }: IncomingMessage): void {
  const message = 'Forms and plain text are not accepted. Send “Content-Type: application/json”.';
  if (FORM_TYPE.test(headers['content-type'] ?? '')) throw new HttpError(415, 'FORM_POST', message);
}
