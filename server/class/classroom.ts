import { createHash } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { count, eq, isNotNull, type SQL, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { connect } from '../../db/open.ts';
import { InputError } from '../village/input-error.ts';
import { toStorageError, withStorageErrors } from '../village/storage-error.ts';
import type { Learner } from './learner.ts';
import { CREATE_TABLES, learners, standings } from './tables.ts';

export const MAX_LEARNERS = 1000;
const MAX_COMPLAINT = 300;
const FULL = `The class is full: it has ${MAX_LEARNERS} learners. Ask the teacher to clear it.`;

const digest = (sandbox: string) => createHash('sha256').update(sandbox).digest('hex');

/** Who has joined the class, and how each is doing. A learner is known by their sandbox. */
export class Classroom extends EventEmitter<{ change: [Learner]; clear: [] }> {
  readonly #file: string;
  readonly #db: ReturnType<typeof drizzle>;

  constructor(file: string) {
    super();
    this.setMaxListeners(0);
    this.#file = file;
    this.#db = drizzle(withStorageErrors(file, () => connect(file, { timeout: 0 })));
    try {
      // `normal` flushes only at checkpoints. A power cut may lose the last ticks, but cannot damage the file.
      this.#db.$client.exec(`pragma journal_mode = wal; pragma synchronous = normal; ${CREATE_TABLES}`);
    } catch (error) {
      this.close();
      throw toStorageError(error, file);
    }
  }

  learners(where?: SQL): Learner[] {
    const query = this.#db.select().from(learners).leftJoin(standings, eq(standings.learner, learners.id));
    const found = new Map<number, Learner>();
    for (const row of withStorageErrors(this.#file, () => query.where(where).orderBy(learners.id).all())) {
      const { id, name, latest } = row.learners;
      const learner = found.get(id) ?? { id, name, latest, standings: {} };
      found.set(id, learner);
      if (!row.standings) continue;
      const { exercise, misses, complaint } = row.standings;
      learner.standings[exercise] = { isPassed: complaint === null, misses, complaint };
    }
    return [...found.values()];
  }

  find(sandbox: string): Learner | undefined {
    return this.learners(eq(learners.sandbox, digest(sandbox)))[0];
  }

  /** Those of `sandboxes` whose holders have not joined. */
  withoutLearners(sandboxes: string[]): string[] {
    const rows = withStorageErrors(this.#file, () => this.#db.select().from(learners).all());
    const joined = new Set(rows.map(({ sandbox }) => sandbox));
    return sandboxes.filter((sandbox) => !joined.has(digest(sandbox)));
  }

  /** Joining again only changes the name, so it is safe to retry. `passed` is what they did before joining. */
  join(sandbox: string, name: string, passed: string[]): void {
    this.#change(sandbox, () => {
      const size = this.#db.select({ count: count() }).from(learners).get()?.count ?? 0;
      if (size >= MAX_LEARNERS && !this.find(sandbox)) throw new InputError(FULL);
      const { id } = this.#db
        .insert(learners)
        .values({ sandbox: digest(sandbox), name })
        .onConflictDoUpdate({ target: learners.sandbox, set: { name } })
        .returning()
        .get();
      for (const exercise of passed) this.#addAnswer(id, exercise, null);
    });
  }

  /** Records an answer, which is right if there is no complaint. It is ignored if the learner has not joined. */
  record(sandbox: string, exercise: string, complaint: string | undefined): void {
    const id = this.find(sandbox)?.id;
    if (id === undefined) return;
    this.#change(sandbox, () => {
      this.#db.update(learners).set({ latest: exercise }).where(eq(learners.id, id)).run();
      this.#addAnswer(id, exercise, complaint?.slice(0, MAX_COMPLAINT) ?? null);
    });
  }

  /** Deletes every learner, but not their sandboxes. `vacuum` removes their names from the file. */
  clear(): void {
    withStorageErrors(this.#file, () => this.#db.$client.exec('delete from learners; vacuum'));
    this.emit('clear');
  }

  close(): void {
    this.#db.$client.close();
  }

  /** A passed exercise stays passed, whatever the learner tries afterwards. */
  #addAnswer(learner: number, exercise: string, complaint: string | null): void {
    const misses = complaint === null ? 0 : 1;
    this.#db
      .insert(standings)
      .values({ learner, exercise, misses, complaint })
      .onConflictDoUpdate({
        target: [standings.learner, standings.exercise],
        set: { misses: sql`${standings.misses} + ${misses}`, complaint },
        setWhere: isNotNull(standings.complaint),
      })
      .run();
  }

  #change(sandbox: string, work: () => void): void {
    withStorageErrors(this.#file, () => this.#db.transaction(work));
    const learner = this.find(sandbox);
    if (learner) this.emit('change', learner);
  }
}
