import { onRecentNode } from './node-version.js';

// The runner works from source, so it needs the packages but never waits for a build.
onRecentNode(async () => {
  const { install } = await import('./set-up.js');
  await install();
  const { register } = await import('tsx/esm/api');
  register();
  await import(new URL('../workshop/runner/main.ts', import.meta.url).href);
});
