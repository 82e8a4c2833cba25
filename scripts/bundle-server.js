import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, context, stop } from 'esbuild';
import { root } from './run.js';

/** @type {import('esbuild').BuildOptions} */
export const OPTIONS = {
  absWorkingDir: root,
  entryPoints: [
    'server/cli/main.ts',
    'server/files/uploads/job-process.ts',
    'server/files/downloads/export-process.ts',
    'server/graphql/workers/query-worker.ts',
  ],
  outdir: 'dist/server/cli',
  entryNames: '[name]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node22',
  // Libraries come as hundreds of small files, which would take Node most of each start to load. So they
  // are bundled too, apart from those that start programs or load files of their own.
  external: ['better-sqlite3', 'relay-compiler', 'tinypool'],
  define: { 'process.env.NODE_ENV': '"production"', 'globalThis.process.env.NODE_ENV': '"production"' },
  // For libraries in CommonJS.
  banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
};

/** Turns the server's TypeScript into JavaScript, with a file for each program that Node is asked to run. */
export async function bundleServer() {
  rmSync(join(root, 'dist/server'), { recursive: true, force: true });
  await build(OPTIONS);
}

/** Does so again on each save, since a server that runs from source still starts the built programs. */
export async function keepServerBundled() {
  // While it is watching, esbuild's own process would outlive this one.
  process.once('exit', stop);
  await (await context(OPTIONS)).watch();
}
