import { fork } from 'node:child_process';
import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { program } from '../../program.ts';
import { StorageError } from '../../village/storage-error.ts';
import type { ExportJob, ExportMessage } from './export-process.ts';

/**
 * Writes a village's file in a child process, so that the server keeps answering. The process writes only as
 * fast as `body` is read, and ends when that is destroyed.
 */
export async function startExport(job: ExportJob) {
  const child = fork(program('export-process'), [JSON.stringify(job)], {
    execArgv: [],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const body = new PassThrough().on('close', () => {
    child.kill();
    child.stdout?.destroy();
  });
  child.stdout?.pipe(body, { end: false });
  const closed = once(child, 'close');
  const stopped = () => new Error('The process that was writing an export stopped.');

  const [first]: (ExportMessage | number | null)[] = await Promise.race([once(child, 'message'), closed]);
  if (!first || typeof first !== 'object') throw stopped();
  if ('fault' in first) throw new StorageError(first.fault, job.file);
  // A file that was cut short must not look whole.
  closed.then(([code]) => (code === 0 ? body.end() : body.destroy(stopped())));
  return { name: first.name, body };
}
