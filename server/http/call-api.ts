import { type ApiName, apis } from '../graphql/api.ts';
import { refuseFormPosts } from './access/cross-site.ts';
import type { RequestContext } from './endpoints/endpoint.ts';
import { HttpError } from './http-error.ts';
import { isRead, queryOf } from './request.ts';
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

export function callApi(api: ApiName, { request, response, village, viewer }: RequestContext) {
  if (isRead(request)) {
    checkJsonIn(queryOf(request));
    setSecurityHeaders(response);
  } else refuseFormPosts(request);
  // Yoga knows only its own address, not which API or sandbox this is.
  request.url = request.url?.replace(/^[^?]*/, '/graphql');
  return apis[api].handle(request, response, { village, viewer });
}
