import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer as createSocket } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { createServer } from 'vite';
import { keepServerBundled } from './bundle-server.js';
import { compileRelay } from './relay.js';
import { binOf, root } from './run.js';

// Vite serves the client and passes the rest to the real server, which tsx restarts on each save.
// A second tsx prints the schema again, and a new schema or component reruns the Relay compiler.
// A third builds the lessons again, and a fourth the scripts that run code exercises.

const SERVER_PATHS = '^(/s/[^/]+)?/((plain/)?graphql|sandboxes|sign-in|sign-out|health|api/.*)(\\?|$)';

async function freePort() {
  const socket = createSocket().listen(0, '127.0.0.1');
  await once(socket, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (socket.address());
  await once(socket.close(), 'close');
  return port;
}

/**
 * Waits for the server to start or restart, so that a request made just after a save does not fail.
 * @param {number} port
 */
async function listening(port) {
  for (let tries = 0; tries < 200; tries++) {
    const socket = connect(port, '127.0.0.1');
    const isUp = await once(socket, 'connect').catch(() => false);
    socket.destroy();
    if (isUp) return;
    await setTimeout(100);
  }
}

/** @param {string[]} args */
function watch(...args) {
  const child = spawn(process.execPath, [binOf('tsx'), 'watch', '--clear-screen=false', ...args], {
    cwd: root,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  process.once('exit', () => child.kill());
}

/** @type {import('vite').Plugin} */
const relayOnSave = {
  name: 'relay-on-save',
  configureServer({ watcher }) {
    // Ahead of Vite's own listeners, so that a component's artifacts exist by the time it reloads.
    for (const event of ['add', 'change', 'unlink']) {
      watcher.prependListener(event, (/** @type {string} */ file) => {
        if (/\.(tsx?|graphql)$/.test(file) && !file.includes('__generated__')) compileRelay();
      });
    }
    watcher.add(join(root, 'schema.graphql'));
  },
};

export async function develop() {
  const apiPort = await freePort();
  const args = process.argv.slice(2);
  const { values } = parseArgs({ args, strict: false, options: { port: { type: 'string' } } });
  const port = Number(values.port ?? process.env.PORT ?? 4000);
  const vite = await createServer({
    configFile: join(root, 'vite.config.ts'),
    clearScreen: false,
    plugins: [relayOnSave],
    server: {
      host: '127.0.0.1',
      port,
      strictPort: true,
      proxy: {
        [SERVER_PATHS]: {
          target: `http://127.0.0.1:${apiPort}`,
          async bypass({ url = '', headers }) {
            if (/graphql(\?|$)/.test(url) && headers.accept?.includes('text/html'))
              return '/teaching/graphiql/index.html';
            await listening(apiPort);
            return undefined;
          },
        },
      },
    },
  });
  await vite.listen().catch((error) => {
    console.error(`${error.message}. Choose another with: npm run dev -- --port 4001`);
    process.exit(1);
  });

  await keepServerBundled();
  // The last --port wins, so the server gets its own.
  const serve = ['server/cli/main.ts', 'serve', ...args, '--port', String(apiPort)];
  watch('--include', 'dist/workshop/exercises.json', ...serve);
  watch('scripts/write-schemas.ts');
  watch('--include', 'workshop/lessons', '--include', 'workshop/exercises', 'scripts/write-lessons.ts');
  watch(
    '--include',
    'workshop/{runner,exercises}/**',
    '--exclude',
    '**/__generated__/**',
    'workshop/runner/write-scripts.ts',
  );
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit());
  console.log(`Pentref is at ${vite.resolvedUrls?.local[0]} and reloads when you save.`);
}
