import { randomUUID } from 'node:crypto';

export interface Upload {
  id: string;
  fileName: string;
  size: number;
  received: number;
  pieces: Buffer[];
}

const EXPIRY_MS = 30 * 60 * 1000;

/** Holds uploads in memory, one for each village, and runs their jobs one at a time. */
export class UploadQueue {
  readonly #maxBytes: number;
  /** By the village's file, oldest first. */
  readonly #uploads = new Map<string, Upload & { timer: NodeJS.Timeout }>();
  #lastJob: Promise<unknown> = Promise.resolve();
  /** The village of each job that is running or waiting. */
  readonly #jobs: string[] = [];

  /** The oldest uploads are dropped to stay within `maxBytes`. The import page sends them again. */
  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  begin(village: string, fileName: string, size: number): Upload {
    this.remove(village);
    let wanted = [...this.#uploads.values()].reduce((sum, upload) => sum + upload.size, size);
    for (const [other, upload] of this.#uploads) {
      if (wanted <= this.#maxBytes) break;
      wanted -= upload.size;
      this.remove(other);
    }
    const timer = setTimeout(() => this.remove(village), EXPIRY_MS).unref();
    const upload = { id: randomUUID(), fileName, size, received: 0, pieces: [], timer };
    this.#uploads.set(village, upload);
    return upload;
  }

  find(village: string, id: string | null): Upload | undefined {
    const upload = this.#uploads.get(village);
    if (upload?.id !== id) return undefined;
    upload.timer.refresh();
    return upload;
  }

  remove(village: string): void {
    clearTimeout(this.#uploads.get(village)?.timer);
    this.#uploads.delete(village);
  }

  countJobs(village: string): number {
    return this.#jobs.filter((other) => other === village).length;
  }

  /** Runs `work` after all earlier jobs have ended. */
  enqueue<Result>(village: string, work: () => Promise<Result>): Promise<Result> {
    this.#jobs.push(village);
    const job = this.#lastJob.then(work).finally(() => this.#jobs.shift());
    this.#lastJob = job.catch(() => {});
    return job;
  }
}
