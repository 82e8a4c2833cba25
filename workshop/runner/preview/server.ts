import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { text } from 'node:stream/consumers';
import sirv from 'sirv';
import { packagePath } from '../../../db/package-path.ts';
import { copyGraphiql } from '../../../scripts/graphiql.js';
import type { Attempt } from '../attempt.ts';
import { pathIn } from '../exercise.ts';
import { readIfThere } from '../files.ts';
import type { Judge } from '../judge.ts';
import { Mistake } from '../mistake.ts';
import { shortPath } from '../terminal.ts';
import type { WorkingCopy } from '../working-copy.ts';
import { type Assets, bundleForBrowser, page } from './assets.ts';
import type { Status } from './status.ts';

const HOST = '127.0.0.1';
const USUAL_PORT = 4100;
const TYPES: Record<string, string> = {
  '': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
const GRAPHIQL =
  '<link rel="stylesheet" href="/graphiql/graphiql.css"><script defer src="/graphiql/graphiql.js"></script>';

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

/** Serves the latest verdict, beside GraphiQL on the learner's schema or their component on the real API. */
export async function startPreview({ exercise, pathsToEdit }: WorkingCopy, judge: Judge, port?: number) {
  const isSchema = exercise.kind === 'schema';
  if (isSchema && !existsSync(packagePath('dist/public/graphiql/graphql.js'))) await copyGraphiql();
  const graphiqlFiles = sirv(packagePath('dist/public'), { dev: true, etag: true });
  const assets: Assets = new Map([
    ...(await bundleForBrowser('frame.tsx')),
    ...(isSchema ? await bundleForBrowser('graphiql.ts') : []),
    ['/', page('frame')],
    ['/stage', isSchema ? page('graphiql', GRAPHIQL) : page('stage')],
    ['/example.graphql', readIfThere(pathIn(exercise, 'example.graphql')) ?? ''],
    ['/icon.svg', readFileSync(packagePath('web/icon.svg'))],
  ]);
  const watchers = new Set<ServerResponse>();
  let status: Status = { exercise, paths: pathsToEdit.map(shortPath) };
  let program: Attempt['program'];

  const tell = (watcher: ServerResponse) => watcher.write(`retry: 500\ndata: ${JSON.stringify(status)}\n\n`);

  async function answer(request: IncomingMessage) {
    const body = await text(request);
    if (!program)
      return { errors: [{ message: status.verdict?.problem ?? 'The first check has not finished.' }] };
    const headers = { viewer: String(request.headers.viewer ?? '') };
    const outcome = await judge.run({
      name: exercise.name,
      bundle: program.bundle,
      request: { body, headers },
    });
    for (const line of outcome.printed) console.log(line);
    return outcome.answer ?? { errors: [{ message: outcome.problem }] };
  }

  const server = createServer(async (request, response) => {
    const [path = '/'] = (request.url ?? '/').split('?');
    const send = (type: string | undefined, body: Uint8Array | string) =>
      response
        .writeHead(200, { 'content-type': type ?? 'text/plain', 'cache-control': 'no-cache' })
        .end(body);
    const asset = assets.get(path);

    if (asset !== undefined) send(TYPES[extname(path)], asset);
    else if (path === '/status') {
      watchers.add(response.writeHead(200, { 'content-type': 'text/event-stream' }));
      response.on('close', () => watchers.delete(response));
      tell(response);
    } else if (path === '/graphql' && request.headers['content-type']?.startsWith('application/json')) {
      // Another site cannot send JSON without leave, which this server never gives.
      const result = await answer(request).catch((error) => ({ errors: [{ message: String(error) }] }));
      send('application/json', JSON.stringify(result));
    } else graphiqlFiles(request, response);
  });

  return {
    url: await listen(server, port),
    async show(attempt: Attempt) {
      program = attempt.program;
      if (program && !isSchema) {
        // What cannot be bundled for a browser, such as a package that is not there, has failed its check too.
        const stage = await bundleForBrowser('stage.tsx', program.files).catch(() => undefined);
        if (!stage) program = undefined;
        for (const [path, contents] of stage ?? []) assets.set(path, contents);
      }
      status = { ...status, verdict: attempt.verdict, version: program && Date.now() };
      for (const watcher of watchers) tell(watcher);
    },
  };
}
