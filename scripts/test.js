import { join } from 'node:path';
import { onRecentNode } from './node-version.js';

// With no arguments, runs every test. Arguments name some: those under e2e/ are the browser tests.
onRecentNode(async () => {
  const { setUp } = await import('./set-up.js');
  const { binOf, node, root } = await import('./run.js');
  await setUp();
  // The tests start hundreds of servers and commands, which then need not compile the same code again.
  process.env.NODE_COMPILE_CACHE ??= join(root, 'node_modules/.cache/node');

  const args = process.argv.slice(2);
  const namesBrowserTests = args.some((arg) => /^(\.[\\/])?e2e\b/.test(arg));
  if (!namesBrowserTests) await node(binOf('vitest'), 'run', ...args);
  if (namesBrowserTests || args.length === 0) {
    const { installBrowserIfMissing } = await import('./browser.js');
    await installBrowserIfMissing();
    const filters = args.map((arg) => arg.replaceAll('\\', '/'));
    await node(binOf('@playwright/test', 'playwright'), 'test', '--config', 'e2e', ...filters);
  }
});
