import { setFlagsFromString } from 'node:v8';
import { MB } from './formats.ts';

const LARGE_FILE = 100 * MB;

/**
 * On a machine with plenty of memory, V8 saves time by letting garbage gather: hundreds of megabytes of it,
 * for a large file. This has it collect old objects sooner, and keep its space for new ones small.
 */
export function limitHeapGrowth(fileBytes: number): void {
  if (fileBytes <= LARGE_FILE) return;
  setFlagsFromString('--heap-growing-percent=10');
  setFlagsFromString('--semi-space-growth-factor=1');
}
