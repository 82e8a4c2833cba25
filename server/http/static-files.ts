import type { IncomingMessage, ServerResponse } from 'node:http';
import sirv from 'sirv';
import { packagePath } from '../../db/package-path.ts';
import { sendText } from './send.ts';

/** Serves the built client, with the gzipped copies that the build leaves beside each file. */
export function staticFiles() {
  const files = sirv(packagePath('dist/web'), {
    gzip: true,
    etag: true,
    // The name of anything under /assets holds a hash of its contents. The rest must be asked after.
    setHeaders: (response, path) =>
      response.setHeader(
        'cache-control',
        path.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
      ),
  });

  return (request: IncomingMessage, response: ServerResponse, path: string) => {
    request.url = path;
    files(request, response, () => sendText(response, 404, 'There is nothing here.'));
  };
}
