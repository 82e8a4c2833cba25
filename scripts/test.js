import { onRecentNode } from './node-version.js';

onRecentNode(async () => {
  const { setUp } = await import('./set-up.js');
  const { binOf, node } = await import('./run.js');
  await setUp();
  const { installBrowserIfMissing } = await import('./browser.js');
  installBrowserIfMissing();

  node(binOf('vitest'), 'run');
  node(binOf('@playwright/test', 'playwright'), 'test', '--config', 'e2e');
});
