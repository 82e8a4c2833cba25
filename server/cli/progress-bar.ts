import type { Progress } from '../village/replace.ts';

const WIDTH = 30;
/** Work that is over sooner than this shows nothing. */
const QUIET_MS = 300;

/**
 * A progress bar on a terminal, and elsewhere a line for every 10%. The work is synchronous, so the bar is
 * drawn on each update and not by a timer.
 */
export function progressBar(
  label: string,
  out: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
  quietMs = QUIET_MS,
) {
  const start = performance.now();
  const step = out.isTTY ? 1 : 10;
  let shown = -1;

  const update: Progress = (done, total) => {
    const percent = Math.floor((100 * done) / total / step) * step;
    if (percent <= shown || performance.now() - start < quietMs) return;
    shown = percent;
    const bar = '█'.repeat(Math.round((WIDTH * percent) / 100)).padEnd(WIDTH, '░');
    out.write(out.isTTY ? `\r${label} ${bar} ${percent}%` : `${label}: ${percent}%\n`);
  };
  const clear = () => {
    if (out.isTTY && shown >= 0) out.write('\r\x1b[K');
  };
  return { update, clear };
}

/** Runs `work` with a progress bar, and clears the bar afterwards. */
export async function withProgress<Result>(label: string, work: (progress: Progress) => Result) {
  const { update, clear } = progressBar(label);
  try {
    return await work(update);
  } finally {
    clear();
  }
}
