import { closeSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';

/** On macOS, Node's `fsync` is F_FULLFSYNC, which reaches the disk itself. */
function flush(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Replaces `file` wholly or not at all. Write to `temporary`, close it and call `commit`. Always call
 * `discard` at the end: it removes what a failure left behind.
 */
export function atomicFile(file: string, mode: number) {
  const temporary = `${file}.${process.pid}.partial`;
  closeSync(openSync(temporary, 'w', mode));
  return {
    temporary,
    discard: () => rmSync(temporary, { force: true }),
    commit() {
      flush(temporary, 'r+');
      renameSync(temporary, file);
      try {
        flush(dirname(file), 'r');
      } catch {
        // Windows and some network disks cannot flush a folder. The file is in place all the same.
      }
    },
  };
}
