import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { persistConfig, src } from '../relay.config.js';
import { relayCompilerPath } from '../server/workshop/relay-compiler-path.ts';
import { root } from './run.js';

/** Runs the Relay compiler once, which needs no Watchman. It speaks only if it fails. */
export function compileRelay() {
  const persisted = join(root, persistConfig.file);
  if (!existsSync(persisted)) {
    // The compiler lists only the operations whose artifacts it writes, so a new list needs new artifacts.
    for (const name of readdirSync(join(root, src), { recursive: true, encoding: 'utf8' })) {
      if (name.endsWith('__generated__')) rmSync(join(root, src, name), { recursive: true });
    }
    mkdirSync(join(persisted, '..'), { recursive: true });
    writeFileSync(persisted, '{}');
  }
  const { status, stdout, stderr } = spawnSync(relayCompilerPath(), ['--noWatchman'], {
    cwd: root,
    encoding: 'utf8',
  });
  if (status !== 0) console.error(stdout + stderr);
  return status === 0;
}
