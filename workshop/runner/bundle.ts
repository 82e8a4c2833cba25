import { isBuiltin } from 'node:module';
import { basename } from 'node:path';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { packagePath } from '../../db/package-path.ts';
import { BROWSER_TARGETS } from '../../scripts/browser-targets.js';
import { workshopVillage } from '../../server/files/workshop-village.ts';

// Builds the two scripts in which a learner's code runs. Each is whole in one file, since it may
// fetch nothing, and each defines `program.start(port)`.

const source = (path: string) => packagePath('workshop/runner', path);

const SCRIPT: BuildOptions = {
  bundle: true,
  globalName: 'program',
  jsx: 'automatic',
  target: BROWSER_TARGETS,
  // React and Relay explain themselves only in development.
  define: { 'process.env.NODE_ENV': '"development"', global: 'globalThis' },
  minify: true,
  // Their messages name classes and components.
  keepNames: true,
  // A stack trace is slow to make when the script is one long line.
  lineLimit: 2000,
  logLevel: 'silent',
};

/** What stands in for the modules that our server and happy-dom expect from Node. */
const standIns = (): Record<string, string> => ({
  'package-path.ts': `export const packagePath = (...parts) => parts.join('/');`,
  'workshop-village.ts': `export const workshopVillage = () => (${JSON.stringify(workshopVillage())});`,
  'drizzle-orm/migrator': `export const readMigrationFiles = () =>
    ${JSON.stringify(readMigrationFiles({ migrationsFolder: packagePath('db/migrations') }))};`,
  // It is large, and no check runs a query often enough to gain by it.
  'graphql-jit': 'export const compileQuery = () => ({}), isCompiledQuery = () => false;',
  perf_hooks: 'module.exports = { PerformanceObserver: class {}, PerformanceEntry: class {} };',
  vm: 'module.exports = { Script: class {} };',
  url: 'module.exports = { URL, URLSearchParams };',
  util: 'module.exports = { TextEncoder, TextDecoder };',
  crypto: 'module.exports = { webcrypto: globalThis.crypto };',
  'stream/web': 'module.exports = { ReadableStream };',
  ws: '',
  'buffer-image-size': '',
});

/** Any other module of Node's is empty: it is imported for files and sockets, which no check uses. */
function withoutNode(): Plugin {
  const contents = standIns();
  return {
    name: 'without-node',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^.]|(package-path|workshop-village)\.ts$/ }, ({ path, kind }) => {
        const name = path.startsWith('.') ? basename(path) : path.replace(/^node:/, '');
        if (name === 'better-sqlite3') return { path: source('worker/node/better-sqlite3.ts') };
        if (name === 'buffer' || name === 'events')
          return bundler.resolve(`${name}/`, { kind, resolveDir: packagePath() });
        return name in contents || isBuiltin(path) ? { path: name, namespace: 'stand-in' } : undefined;
      });
      bundler.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
        contents: contents[path] || 'module.exports = {};',
      }));
    },
  };
}

async function bundle(entry: string, options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({ ...SCRIPT, ...options, entryPoints: [source(entry)], write: false });
  return outputFiles.map(({ text }) => text).join('');
}

/** Every check.ts, with the server, SQLite and the libraries that they need. */
export const bundleWorker = () =>
  bundle('worker/main.ts', {
    plugins: [withoutNode()],
    inject: [source('worker/node/globals.ts')],
    loader: { '.wasm': 'binary' },
  });

/** React and Relay, for the preview's frame. */
export const bundleStage = () =>
  bundle('stage/main.tsx', { loader: { '.css': 'text', '.woff2': 'dataurl' } });
