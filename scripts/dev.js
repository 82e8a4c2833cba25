import { onRecentNode } from './node-version.js';

onRecentNode(async () => {
  const { setUp } = await import('./set-up.js');
  await setUp();
  const { develop } = await import('./dev-server.js');
  await develop();
});
