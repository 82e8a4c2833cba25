import { onRecentNode } from './node-version.js';

// Compiled as the server is, so that the peers run as plain JavaScript too.
onRecentNode(async () => {
  const { setUp } = await import('./set-up.js');
  const { binOf, node } = await import('./run.js');
  await setUp();
  await node(binOf('typescript', 'tsc'), '-p', 'bench');
  await node('dist/bench/bench/run.js', ...process.argv.slice(2));
});
