import { createHash } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type Sqlite from 'better-sqlite3';
import { connect } from '../../db/open.ts';
import { InputError } from '../village/input-error.ts';
import { toStorageError, withStorageErrors } from '../village/storage-error.ts';
import type { Learner } from './learner.ts';

export const MAX_LEARNERS = 1000;
const MAX_COMPLAINT = 300;

const TABLES = `
  create table if not exists learners (
    id integer primary key autoincrement,
    sandbox text not null unique,
    name text not null,
    latest text
  ) strict;
  create table if not exists standings (
    learner integer not null references learners on delete cascade,
    exercise text not null,
    misses integer not null,
    complaint text,
    primary key (learner, exercise)
  ) strict, without rowid;`;

/** A passed exercise stays passed, whatever the learner tries afterwards. */
const RECORD = `
  insert into standings values (:learner, :exercise, :complaint is not null, :complaint)
  on conflict do update set misses = misses + excluded.misses, complaint = excluded.complaint
  where complaint is not null`;

const LEARNERS = `
  select json_object('id', id, 'name', name, 'latest', latest, 'standings', json((
    select json_group_object(exercise, json_object(
      'isPassed', json(iif(complaint is null, 'true', 'false')), 'misses', misses, 'complaint', complaint))
    from standings where learner = id)))
  from learners`;

/** A sandbox's key gives access to it, so only a hash is stored. */
const digest = (sandbox: string) => createHash('sha256').update(sandbox).digest('hex');

/** Who has joined the class, and how each is doing. A learner is known by their sandbox. */
export class Classroom extends EventEmitter<{ change: [Learner]; clear: [] }> {
  readonly #file: string;
  readonly #sqlite: Sqlite.Database;

  constructor(file: string) {
    super();
    this.setMaxListeners(0);
    this.#file = file;
    this.#sqlite = withStorageErrors(file, () => connect(file, { timeout: 0 }));
    try {
      // `normal` flushes only at checkpoints. A power cut may lose the last ticks, but cannot damage the file.
      this.#sqlite.exec(`pragma journal_mode = wal; pragma synchronous = normal; ${TABLES}`);
    } catch (error) {
      this.close();
      throw toStorageError(error, file);
    }
  }

  learners(): Learner[] {
    return this.#select('order by id');
  }

  find(sandbox: string): Learner | undefined {
    return this.#select('where sandbox = ?', digest(sandbox))[0];
  }

  /** Those of `sandboxes` whose holders have not joined. */
  withoutLearners(sandboxes: string[]): string[] {
    const joined = new Set(
      withStorageErrors(this.#file, () => this.#sqlite.prepare('select sandbox from learners').pluck().all()),
    );
    return sandboxes.filter((sandbox) => !joined.has(digest(sandbox)));
  }

  /** Joining again only changes the name, so it is safe to retry. `passed` is what they did before joining. */
  join(sandbox: string, name: string, passed: string[]): void {
    this.#change(sandbox, () => {
      const count = Number(this.#sqlite.prepare('select count(*) from learners').pluck().get());
      if (count >= MAX_LEARNERS && !this.find(sandbox))
        throw new InputError(
          `The class is full: it has ${MAX_LEARNERS} learners. Ask the teacher to clear it.`,
        );
      const learner = this.#sqlite
        .prepare(`insert into learners (sandbox, name) values (?, ?)
          on conflict (sandbox) do update set name = excluded.name returning id`)
        .pluck()
        .get(digest(sandbox), name);
      for (const exercise of passed) this.#sqlite.prepare(RECORD).run({ learner, exercise, complaint: null });
    });
  }

  /** Records an answer, which is right if there is no complaint. It is ignored if the learner has not joined. */
  record(sandbox: string, exercise: string, complaint: string | undefined): void {
    const learner = this.find(sandbox)?.id;
    if (learner === undefined) return;
    this.#change(sandbox, () => {
      this.#sqlite.prepare('update learners set latest = ? where id = ?').run(exercise, learner);
      this.#sqlite
        .prepare(RECORD)
        .run({ learner, exercise, complaint: complaint?.slice(0, MAX_COMPLAINT) ?? null });
    });
  }

  /** Deletes every learner, but not their sandboxes. `vacuum` removes their names from the file. */
  clear(): void {
    withStorageErrors(this.#file, () => this.#sqlite.exec('delete from learners; vacuum'));
    this.emit('clear');
  }

  close(): void {
    this.#sqlite.close();
  }

  #select(clause: string, ...values: string[]): Learner[] {
    const rows = withStorageErrors(this.#file, () =>
      this.#sqlite.prepare(`${LEARNERS} ${clause}`).pluck().all(values),
    );
    return rows.map((json) => JSON.parse(String(json)));
  }

  #change(sandbox: string, work: () => void): void {
    withStorageErrors(this.#file, this.#sqlite.transaction(work));
    const learner = this.find(sandbox);
    if (learner) this.emit('change', learner);
  }
}
