import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);

/** The Relay compiler's binary. It has no build for Windows on ARM, which runs the x64 one emulated. */
export function relayCompilerPath(platform = process.platform): string {
  if (platform === 'win32') return join(dirname(require.resolve('relay-compiler')), 'win-x64', 'relay.exe');
  const path: string | null = require('relay-compiler');
  if (!path) throw new Error(`The Relay compiler has no build for ${platform} on ${process.arch}.`);
  return path;
}
