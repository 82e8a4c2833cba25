import { onRecentNode } from './node-version.js';

// `npm run tsx FILE` runs one of the project's TypeScript files, on a Node that can load SQLite.
onRecentNode(async () => {
  const { install } = await import('./set-up.js');
  const { node } = await import('./run.js');
  await install();
  await node('--import', 'tsx', ...process.argv.slice(2));
});
