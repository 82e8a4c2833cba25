import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { doJob } from './do-job.ts';
import type { News, Stage } from './messages.ts';

// The program that `runJob` starts. Its job comes as a message, and the file on standard input.

// With a callback, a server that has gone away is no error, and a confirmed import is still finished.
const tell = (news: News, then = () => {}) => process.send?.(news, then);

function during(stage: Stage) {
  let told: number | undefined;
  tell({ kind: 'progress', stage });
  return (done: number, total: number) => {
    const percent = Math.floor((100 * done) / total);
    if (percent !== told) tell({ kind: 'progress', stage, percent });
    told = percent;
  };
}

const [[job], bytes] = await Promise.all([once(process, 'message'), buffer(process.stdin)]);
tell(await doJob(job, bytes, during), () => process.exit());
