import { fileURLToPath } from 'node:url';

export const SERVE_HERE = new URL('../test-results/server/serve-here.js', import.meta.url).href;

/** Bundles the tests' server as the real one is. From source, each worker would take seconds to load it. */
export default async function bundleTestServer() {
  const { build } = await import('esbuild');
  const { OPTIONS } = await import('../scripts/bundle-server.js');
  const outdir = fileURLToPath(new URL('.', SERVE_HERE));
  await build({ ...OPTIONS, entryPoints: ['server/testing/serve-here.ts'], outdir });
}
