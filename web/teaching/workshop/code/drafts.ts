import { computed } from 'nanostores';
import type { Files } from '../../../../workshop/runner/engine/types.ts';
import type { CodeExerciseSource } from '../lesson.ts';
import { storedJson } from './stored-json.ts';

const MAX_BACKUPS = 10;

const isFiles = (value: unknown) =>
  value instanceof Object && Object.values(value).every((text) => typeof text === 'string');

/** The learner's code for one exercise. It is stored at every keystroke, and so before it ever runs. */
export function draftOf({ name, starter, solution }: CodeExerciseSource) {
  // Only edited files are stored, so a later release can still improve the others.
  const edits = storedJson<Files>(`workshop.code.${name}`, {}, isFiles);
  const backups = storedJson<Files[]>(
    `workshop.code-backups.${name}`,
    [],
    (value) => Array.isArray(value) && value.every(isFiles),
  );

  const editsIn = (files: Files) =>
    Object.fromEntries(Object.entries(files).filter(([file, text]) => text !== starter[file]));
  const withStarter = (edited: Files) =>
    Object.fromEntries(Object.entries(starter).map(([file, text]) => [file, edited[file] ?? text]));
  const isSame = (a: Files, b: Files) => JSON.stringify(withStarter(a)) === JSON.stringify(withStarter(b));

  /** The current edits as a list of one, or an empty list if losing them would lose nothing. */
  const ownWork = () =>
    [edits.get()].filter((now) => ![starter, solution, ...backups.get()].some((other) => isSame(now, other)));

  return {
    files: computed(edits.store, withStarter),
    hasBackup: computed(backups.store, ({ length }) => length > 0),

    edit(file: string, text: string) {
      edits.set(editsIn({ ...edits.get(), [file]: text }));
    },

    /** Replaces every file, after backing up the learner's work. */
    replace(files: Files) {
      backups.set([...backups.get(), ...ownWork()].slice(-MAX_BACKUPS));
      edits.set(editsIn(files));
    },

    /** Restores the latest backup. What it replaces goes to the back of the queue, so nothing is lost. */
    restore() {
      const queue = [...ownWork(), ...backups.get()];
      edits.set(queue.pop() ?? {});
      backups.set(queue);
    },
  };
}
