import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { packagePath } from '../../db/package-path.ts';
import type { ApiName } from '../graphql/api.ts';
import { retryWhileBusy } from '../village/busy.ts';
import { answerPreflight, checkOrigin, hostCheck } from './access/cross-site.ts';
import { signIn, signOut } from './access/sign-in.ts';
import { callApi } from './call-api.ts';
import { callEndpoint, type RequestContext } from './endpoints/endpoint.ts';
import { ENDPOINTS } from './endpoints/table.ts';
import { HttpError, notFound, signInNeeded, wrongMethod } from './http-error.ts';
import { isRead, wantsPage, wantsStream } from './request.ts';
import { send } from './send.ts';
import { sendError } from './send-error.ts';
import type { Site } from './site.ts';
import { staticFiles } from './static-files.ts';

const API_AT = new Map<string, ApiName>([
  ['/graphql', 'relay'],
  ['/plain/graphql', 'plain'],
]);

/** An optional `/s/<key>`, then the path without its query or a last slash. */
const ADDRESS = /^(?=\/)(?:\/s\/([^/?]+))?([^?]*?)\/?(?:\?|$)/;
const CLERK_ONLY_PAGES = /^\/class(\/|$)/i;

export function routes(
  site: Site,
  { endpoints = ENDPOINTS, web = packagePath('dist/web') } = {},
): RequestListener {
  const checkHost = hostCheck(site);
  const endpointsAt = new Map(Object.entries(endpoints));
  const sendFile = staticFiles(web);

  /** Works out who is asking, and about which village. */
  async function handle(request: IncomingMessage, response: ServerResponse) {
    checkHost(request);
    checkOrigin(site, request, response);
    if (request.method === 'OPTIONS') return answerPreflight(request, response);

    const [, sandbox = null, path] = ADDRESS.exec(request.url ?? '') ?? [];
    if (path === undefined) throw new HttpError(400, 'BAD_ADDRESS', 'An address must begin with a slash.');
    if (path === '/health' && !sandbox && isRead(request)) return send(response, 200, 'text/plain', 'ok\n');
    if (path === '/sign-in') return signIn(site, request, response);
    if (path === '/sign-out') return signOut(site, request, response);

    const isClerk = !site.clerk || (await site.clerk.authenticate(request));
    if (!isClerk && (site.isPrivate || CLERK_ONLY_PAGES.test(path))) throw signInNeeded();
    // If the client left during the password check, nothing would ever release its sandbox.
    if (response.closed) return;
    const village = sandbox
      ? await retryWhileBusy(
          () => site.sandboxes.open(sandbox, response, wantsStream(request)),
          () => !response.closed,
        )
      : site.village;
    const viewer = isClerk || sandbox ? 'clerk' : 'visitor';
    return dispatch(path, { site, request, response, sandbox, village, viewer, isClerk });
  }

  /** Chooses the handler. From here on, a sandbox is a village like any other. */
  function dispatch(path: string, context: RequestContext) {
    const { request, response } = context;
    const api = API_AT.get(path);
    if (api && isRead(request) && wantsPage(request))
      return sendFile(request, response.appendHeader('vary', 'Accept'), '/teaching/graphiql/index.html');
    if (api) return callApi(api, context);

    const methods = endpointsAt.get(path);
    if (methods) return callEndpoint(methods, context);
    if (path.startsWith('/api/')) throw notFound();
    if (!isRead(request)) throw wrongMethod('GET', 'HEAD');
    // The client has routes of its own, and a page for those that it does not know.
    return sendFile(request, response, path.includes('.') ? path : '/index.html');
  }

  return (request, response) =>
    handle(request, response).catch((error) => sendError(request, response, error));
}
