import { onRecentNode } from './node-version.js';

// npm runs this with --prepare when it has just installed, or is about to pack.
onRecentNode(async () => {
  const { build, buildIfStale, install, noteInstalled } = await import('./set-up.js');
  const { keepSqliteUncompiled } = await import('./lockfile.js');
  keepSqliteUncompiled();
  const isPreparing = process.argv.includes('--prepare');
  const { npm_command: command, npm_config_omit: omit = '' } = process.env;
  if (isPreparing && (command === 'install' || command === 'ci') && !omit.includes('dev')) noteInstalled();
  await install();
  await (isPreparing ? buildIfStale() : build());
});
