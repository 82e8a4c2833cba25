import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { compress } from './compress.js';
import { copyGraphiql } from './graphiql.js';
import { compileRelay } from './relay.js';
import { binOf, node, root } from './run.js';

// What `npm run build` does, in order. It runs under tsx, so a step may import TypeScript.

for (const stale of ['dist/server', 'dist/db']) rmSync(join(root, stale), { recursive: true, force: true });

await node(binOf('typescript', 'tsc'), '-p', 'server');
await node('--import', 'tsx', 'scripts/write-schemas.ts');
await node('--import', 'tsx', 'scripts/write-lessons.ts');
if (!compileRelay()) process.exit(1);
await node('--import', 'tsx', 'workshop/runner/write-scripts.ts');
await copyGraphiql();
await node(binOf('vite'), 'build', '--logLevel', 'warn');
await compress(join(root, 'dist/web'));
