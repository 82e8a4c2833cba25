import type { Progress } from '../village/replace.ts';

const WIDTH = 30;
/** Work that is over sooner than this shows nothing. */
const QUIET_MS = 300;

/**
 * Shows how far some work has got: a bar on a terminal, and elsewhere a plain line for each tenth.
 * The work never yields, so the bar is drawn as it reports, and not by a timer.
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

/** Runs `work` under a bar, which is gone by the time that anything else is printed. */
export async function withProgress<Result>(
  label: string,
  work: (progress: Progress) => Result,
): Promise<Awaited<Result>> {
  const { update, clear } = progressBar(label);
  try {
    return await work(update);
  } finally {
    clear();
  }
}
