import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import sirv from 'sirv';
import { HttpError, notFound } from './http-error.ts';
import { protect } from './send.ts';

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
    // Looks at the disk each time and not just once, so that a rebuild is served with no restart.
    dev: true,
  });

  return (request: IncomingMessage, response: ServerResponse, path: string) => {
    // The name of anything under /assets holds a hash of its contents. The rest must be asked after.
    const caching = path.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache';
    protect(response).setHeader('cache-control', caching).appendHeader('vary', 'Accept-Encoding');
    // sirv neither hears of a file that goes as it is opened, nor closes one whose reader has left.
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
