import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import sirv from 'sirv';
import { HttpError, notFound } from './http-error.ts';
import { setSecurityHeaders } from './send.ts';

const notBuilt = () =>
  new HttpError(503, 'NOT_BUILT', {
    en: 'The pages are not built yet. Try again in a moment.',
    cy: 'Dydy’r tudalennau ddim yn barod eto. Rhowch gynnig arall arni mewn munud.',
  });

/** Serves the built client, with the gzipped copies that the build leaves beside each file. */
export function staticFiles(folder: string) {
  const files = sirv(folder, {
    gzip: true,
    etag: true,
    // Reads the folder on each request, so that a rebuild is served with no restart.
    dev: true,
  });

  return (request: IncomingMessage, response: ServerResponse, path: string) => {
    // Files under /assets have a content hash in their names. The rest must be revalidated.
    const caching = path.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache';
    setSecurityHeaders(response).setHeader('cache-control', caching).appendHeader('vary', 'Accept-Encoding');
    // sirv does not handle a file that is deleted as it is opened, nor close one when the client disconnects.
    response.once('pipe', (file: Readable) => {
      file.once('error', () => response.destroy());
      response.once('close', () => file.destroy());
    });
    // It also throws on a range that runs backwards, and nothing here is worth fetching in parts.
    request.headers.range = undefined;
    request.url = path;
    files(request, response, () => {
      throw ['/index.html', '/teaching/graphiql/index.html'].includes(path) ? notBuilt() : notFound();
    });
  };
}
