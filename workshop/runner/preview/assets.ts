import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { packagePath } from '../../../db/package-path.ts';
import { stageScript, workerScript } from '../scripts.ts';

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Exercise · Pentref</title>
<link rel="icon" href="/icon.svg">
<link rel="stylesheet" href="/page.css">
<script type="module" src="/page.js"></script>
<div id="root"></div>
</html>`;

/** What the browser is sent, by path: the preview's page, and the scripts that a lesson would load. */
export async function buildAssets(): Promise<Map<string, Uint8Array | string>> {
  const { outputFiles } = await build({
    entryPoints: [packagePath('workshop/runner/preview/page.tsx')],
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"', global: 'globalThis' },
    loader: { '.woff2': 'file', '.graphql': 'text' },
    outdir: 'preview',
    write: false,
    logLevel: 'silent',
  });
  return new Map<string, Uint8Array | string>([
    ...outputFiles.map(({ path, contents }) => [`/${basename(path)}`, contents] as const),
    ['/', PAGE],
    ['/icon.svg', readFileSync(packagePath('web/icon.svg'))],
    ['/exercises/worker.js', await workerScript()],
    ['/exercises/stage.js', await stageScript()],
  ]);
}
