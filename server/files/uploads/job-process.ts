import { once } from 'node:events';
import { readStream } from '../read-stream.ts';
import { doJob } from './do-job.ts';
import type { JobMessage, Stage } from './messages.ts';

// The program that `runJob` starts. Its job comes as a message, and the file on standard input.

// With a callback, `send` does not throw if the server has gone, so a confirmed import still finishes.
const send = (message: JobMessage, then = () => {}) => process.send?.(message, then);

function progressOf(stage: Stage) {
  let lastPercent: number | undefined;
  send({ kind: 'progress', stage });
  return (done: number, total: number) => {
    const percent = Math.floor((100 * done) / total);
    if (percent !== lastPercent) send({ kind: 'progress', stage, percent });
    lastPercent = percent;
  };
}

const [[job], bytes] = await Promise.all([once(process, 'message'), readStream(process.stdin)]);
send(await doJob(job, bytes, progressOf), () => process.exit());
