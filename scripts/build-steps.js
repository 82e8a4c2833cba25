import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundleServer } from './bundle-server.js';
import { compress } from './compress.js';
import { compileRelay } from './relay.js';
import { binOf, node, root } from './run.js';

// What `npm run build` does. Steps that need nothing from each other run side by side. It runs under tsx,
// so a step may import TypeScript.

const tsx = (/** @type {string} */ script) => node('--import', 'tsx', script);
const vite = (/** @type {string[]} */ ...args) => node(binOf('vite'), 'build', '--logLevel', 'warn', ...args);
const WEB = join(root, 'dist/web');

await Promise.all([
  bundleServer(),
  tsx('workshop/runner/write-scripts.ts'),
  tsx('scripts/write-schemas.ts').then(() => tsx('scripts/write-lessons.ts')),
]);
if (!compileRelay()) process.exit(1);
rmSync(WEB, { recursive: true, force: true });
await Promise.all([vite(), vite('--mode', 'graphiql')]);
await compress(WEB);
