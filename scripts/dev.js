import { onRecentNode } from './node-version.js';

onRecentNode(async () => {
  const { setUp } = await import('./set-up.js');
  await setUp();
  (await import('tsx/esm/api')).register();
  const { develop } = await import('./dev-server.js');
  await develop();
});
