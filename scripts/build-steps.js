import { join } from 'node:path';
import { bundleServer } from './bundle-server.js';
import { compress } from './compress.js';
import { compileRelay } from './relay.js';
import { binOf, node, root } from './run.js';

// What `npm run build` does, in order. It runs under tsx, so a step may import TypeScript.

await bundleServer();
await node('--import', 'tsx', 'scripts/write-schemas.ts');
await node('--import', 'tsx', 'scripts/write-lessons.ts');
if (!compileRelay()) process.exit(1);
await node('--import', 'tsx', 'workshop/runner/write-scripts.ts');
await node(binOf('vite'), 'build', '--logLevel', 'warn');
await node(binOf('vite'), 'build', '--logLevel', 'warn', '--mode', 'graphiql');
await compress(join(root, 'dist/web'));
