import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './run.js';

/** These come as hundreds of small files, which would take Node most of each start to load. */
const BUNDLED = ['drizzle-orm', 'zod'];

/** Turns the server's TypeScript into JavaScript, with a file for each program that Node is asked to run. */
export async function bundleServer() {
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  rmSync(join(root, 'dist/server'), { recursive: true, force: true });
  await build({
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
    external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  });
}
