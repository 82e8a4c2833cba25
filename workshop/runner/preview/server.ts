import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { hostCheck, refuseFormPosts } from '../../../server/http/access/cross-site.ts';
import { compileOrRefuse, tagsShape } from '../../../server/http/endpoints/code-exercises.ts';
import { notFound } from '../../../server/http/http-error.ts';
import { sendExerciseFrame } from '../../../server/http/pages/exercise-frame.ts';
import { readBody } from '../../../server/http/request.ts';
import { sendJson, setSecurityHeaders } from '../../../server/http/send.ts';
import { sendError } from '../../../server/http/send-error.ts';
import type { Files, Verdict } from '../engine/types.ts';
import { pathIn } from '../exercise.ts';
import { readIfThere } from '../files.ts';
import { Mistake } from '../mistake.ts';
import { shortPath } from '../terminal.ts';
import type { WorkingCopy } from '../working-copy.ts';
import { buildAssets } from './assets.ts';
import type { Status } from './status.ts';

const HOST = '127.0.0.1';
const USUAL_PORT = 4100;
const TYPES: Record<string, string> = {
  '': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** With no port asked for, any will do if the usual one is taken. */
async function listen(server: Server, port?: number): Promise<string> {
  try {
    await once(server.listen(port ?? USUAL_PORT, HOST), 'listening');
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    throw new Mistake(
      `The preview cannot use port ${port} (${(error as NodeJS.ErrnoException).code}). Choose another, or leave --port out.`,
    );
  }
  return `http://${HOST}:${(server.address() as AddressInfo).port}`;
}

/** Serves the latest verdict, beside the same preview as a lesson has. */
export async function startPreview({ exercise, pathsToEdit }: WorkingCopy, port?: number) {
  const assets = await buildAssets();
  const watchers = new Set<ServerResponse>();
  const example = readIfThere(pathIn(exercise, 'example.graphql')) ?? '';
  const status: Status = { exercise: { ...exercise, example }, paths: pathsToEdit.map(shortPath) };
  const checkHost = hostCheck({ host: HOST, publicUrls: [], clerk: null });

  const tell = (watcher: ServerResponse) => watcher.write(`retry: 500\ndata: ${JSON.stringify(status)}\n\n`);

  async function answer(request: IncomingMessage, response: ServerResponse) {
    checkHost(request);
    const [path = '/'] = (request.url ?? '/').split('?');
    if (path === '/api/workshop/frame') return sendExerciseFrame(response);
    if (path === '/api/workshop/compile') {
      refuseFormPosts(request);
      const body = await readBody(request, 100_000);
      return sendJson(response, 200, await compileOrRefuse(tagsShape.parse(JSON.parse(String(body)))));
    }
    if (path === '/status') {
      watchers.add(response.writeHead(200, { 'content-type': 'text/event-stream' }));
      response.on('close', () => watchers.delete(response));
      return tell(response);
    }
    const asset = assets.get(path);
    if (asset === undefined) throw notFound();
    setSecurityHeaders(response)
      .setHeader('content-type', TYPES[extname(path)] ?? 'text/plain')
      .end(asset);
  }

  const server = createServer((request, response) =>
    answer(request, response).catch((error) => sendError(request, response, error)),
  );
  return {
    url: await listen(server, port),
    show(files: Files, verdict: Verdict) {
      status.checked = { files, verdict };
      for (const watcher of watchers) tell(watcher);
    },
  };
}
