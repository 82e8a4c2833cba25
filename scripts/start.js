import { onRecentNode } from './node-version.js';

onRecentNode(async () => {
  const { setUp } = await import('./set-up.js');
  await setUp();
  await import('./pentref.js');
});
