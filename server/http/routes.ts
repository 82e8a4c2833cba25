import type { IncomingMessage, RequestListener } from 'node:http';
import { type ApiName, apis } from '../graphql/api.ts';
import type { Village } from '../village/village.ts';
import { sendText } from './send.ts';
import { staticFiles } from './static-files.ts';

const API_AT = new Map<string, ApiName>([
  ['/graphql', 'relay'],
  ['/plain/graphql', 'plain'],
]);

const isRead = ({ method }: IncomingMessage) => method === 'GET' || method === 'HEAD';
const wantsPage = (request: IncomingMessage) =>
  isRead(request) && request.headers.accept?.includes('text/html');

export function routes(village: Village): RequestListener {
  const sendFile = staticFiles();

  return (request, response) => {
    const [path = '/'] = (request.url ?? '/').split('?', 1);
    const api = API_AT.get(path.replace(/\/$/, ''));

    if (api && wantsPage(request)) return sendFile(request, response, '/graphiql/index.html');
    if (api) return apis[api].handle(request, response, { village, viewer: 'clerk' });
    if (!isRead(request))
      return sendText(response.setHeader('allow', 'GET, HEAD'), 405, 'This can only be read.');
    if (path === '/health') return sendText(response, 200, 'ok');
    // The client has routes of its own, and a page for those that it does not know.
    return sendFile(request, response, path.includes('.') ? path : '/index.html');
  };
}
