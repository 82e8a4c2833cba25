import type { IncomingMessage } from 'node:http';
import { type ApiName, apis, compiledQueries, type ServerContext } from '../graphql/api.ts';
import { tryShortcut } from '../graphql/execution/shortcut.ts';
import { runInWorker } from '../graphql/workers/pool.ts';
import { refuseFormPosts } from './access/cross-site.ts';
import type { RequestContext } from './endpoints/endpoint.ts';
import { HttpError } from './http-error.ts';
import { isRead, queryOf, readBody } from './request.ts';
import { setSecurityHeaders } from './send.ts';

/** Yoga would answer bad JSON in a query string with status 500. */
function checkJsonIn(query: URLSearchParams): void {
  for (const name of ['variables', 'extensions']) {
    try {
      JSON.parse(query.get(name) || 'null');
    } catch {
      throw new HttpError(400, 'BAD_REQUEST', `The ${name} in the address are not JSON.`);
    }
  }
}

const SHORTCUT_BYTES = 10_000;
const JSON_TYPE = /^application\/json(; ?charset=utf-8)?$/i;

/** A small POST of JSON that wants JSON back, as the explorer and most clients send. */
const mayTakeShortcut = ({ method, headers }: IncomingMessage) =>
  method === 'POST' &&
  JSON_TYPE.test(headers['content-type'] ?? '') &&
  (headers.accept === undefined || headers.accept === '*/*' || headers.accept === 'application/json') &&
  headers['pentref-debug'] === undefined &&
  Number(headers['content-length']) > 0 &&
  Number(headers['content-length']) <= SHORTCUT_BYTES;

function objectIn(body: Buffer): Record<string, unknown> {
  try {
    const value = JSON.parse(body.toString());
    return Object.getPrototypeOf(value) === Object.prototype ? value : {};
  } catch {
    return {};
  }
}

export async function callApi(api: ApiName, { request, response, village, viewer }: RequestContext) {
  if (isRead(request)) {
    checkJsonIn(queryOf(request));
    setSecurityHeaders(response);
  } else refuseFormPosts(request);

  const serverContext: ServerContext = { village, viewer, runInWorker };
  if (mayTakeShortcut(request)) {
    const body = await readBody(request, SHORTCUT_BYTES);
    // Under load, reading all the waiting requests and then answering them is quicker than alternating.
    await new Promise(setImmediate);
    const params = objectIn(body);
    const { json, isSlow } = await tryShortcut(compiledQueries[api], params, () => village.context(viewer));
    if (json) {
      const headers = {
        'content-type': 'application/json; charset=utf-8',
        'content-length': Buffer.byteLength(json),
      };
      return void response.writeHead(200, headers).end(json);
    }
    serverContext.isSlow = isSlow;
    // Yoga looks here for a body that has already been read.
    Object.assign(request, { body: Object.keys(params).length > 0 ? params : body });
  }
  // Yoga knows only its own address, not which API or sandbox this is.
  request.url = request.url?.replace(/^[^?]*/, '/graphql');
  return apis[api].handle(request, response, serverContext);
}
