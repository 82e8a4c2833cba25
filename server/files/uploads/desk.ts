import { randomUUID } from 'node:crypto';

export interface Upload {
  id: string;
  fileName: string;
  size: number;
  received: number;
  pieces: Buffer[];
}

const KEPT_MS = 30 * 60 * 1000;

/** Where uploads wait, in memory and one for each village, and where their jobs take turns. */
export class Desk {
  readonly #room: number;
  /** By the village's file, oldest first. */
  readonly #uploads = new Map<string, Upload & { timer: NodeJS.Timeout }>();
  #lastTurn: Promise<unknown> = Promise.resolve();
  /** The village of each job that is running or waiting. */
  readonly #queue: string[] = [];

  /** Older uploads are forgotten to keep all of them within `room` bytes. Their pages send them again. */
  constructor(room: number) {
    this.#room = room;
  }

  begin(village: string, fileName: string, size: number): Upload {
    this.forget(village);
    let wanted = [...this.#uploads.values()].reduce((sum, upload) => sum + upload.size, size);
    for (const [other, upload] of this.#uploads) {
      if (wanted <= this.#room) break;
      wanted -= upload.size;
      this.forget(other);
    }
    const timer = setTimeout(() => this.forget(village), KEPT_MS).unref();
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

  forget(village: string): void {
    clearTimeout(this.#uploads.get(village)?.timer);
    this.#uploads.delete(village);
  }

  jobsOf(village: string): number {
    return this.#queue.filter((other) => other === village).length;
  }

  /** Does `work` when all that came before it is done. */
  inTurn<Result>(village: string, work: () => Promise<Result>): Promise<Result> {
    this.#queue.push(village);
    const turn = this.#lastTurn.then(work).finally(() => this.#queue.shift());
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }
}
