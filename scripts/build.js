import { onRecentNode } from './node-version.js';

// npm runs this with --installed when it has just installed, or is about to pack.
onRecentNode(async () => {
  const { build, buildIfStale, install, noteInstalled } = await import('./set-up.js');
  if (process.argv.includes('--installed')) {
    noteInstalled();
    await buildIfStale();
  } else {
    await install();
    await build();
  }
});
