import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { sourcesFrom } from '../bundle.ts';
import type { Files } from '../files.ts';

/** What the browser is sent, by path. */
export type Assets = Map<string, Uint8Array | string>;

/** Bundles a script in this folder, with its styles and fonts. It may import from `files`. */
export async function bundleForBrowser(script: string, files: Files = {}): Promise<Assets> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(script, import.meta.url))],
    plugins: [sourcesFrom(files)],
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"', global: 'globalThis' },
    loader: { '.woff2': 'file' },
    outdir: 'preview',
    sourcemap: 'linked',
    write: false,
    logLevel: 'silent',
  });
  return new Map(outputFiles.map(({ path, contents }) => [`/${basename(path)}`, contents]));
}

export const page = (
  script: string,
  head = `<link rel="stylesheet" href="/${script}.css">`,
) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Exercise · Pentref</title>
<link rel="icon" href="/icon.svg">
${head}
<script type="module" src="/${script}.js"></script>
<div id="root"></div>
</html>`;
