import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { packagePath } from '../../db/package-path.ts';
import { type Exercise, freshFilesOf, starterOf } from './exercise.ts';
import { type Files, readIfThere, readSources, writeSources } from './files.ts';

// Learners edit copies, in a folder that git, the build, the linter and the tests all ignore.

const HOME = resolve(process.env.PENTREF_EXERCISES || packagePath('my-exercises'));

export const fingerprint = (files: Files) =>
  createHash('sha256')
    .update(JSON.stringify(Object.entries(files).sort()))
    .digest('hex');

/** Gives the learner's editor the same types as the solutions have. */
function writeEditorSettings(): void {
  const base = relative(HOME, packagePath('workshop/exercises/tsconfig.json')).replaceAll('\\', '/');
  const settings = { extends: base, include: ['.'], exclude: [] };
  writeFileSync(join(HOME, 'tsconfig.json'), `${JSON.stringify(settings, null, 2)}\n`);
}

export class WorkingCopy {
  readonly exercise: Exercise;
  readonly folder: string;

  constructor(exercise: Exercise) {
    this.exercise = exercise;
    this.folder = join(HOME, exercise.name);
  }

  /** Adds any file that is missing, and changes none that is there. */
  prepare(): void {
    writeSources(this.folder, { ...freshFilesOf(this.exercise), ...this.read() });
    writeEditorSettings();
  }

  read(): Files {
    return readSources(this.folder);
  }

  get pathsToEdit(): string[] {
    return Object.keys(starterOf(this.exercise)).map((name) => join(this.folder, name));
  }

  get progress(): 'untouched' | 'started' | 'passed' {
    if (!existsSync(this.folder)) return 'untouched';
    const now = fingerprint(this.read());
    if (now === readIfThere(join(this.folder, '.passed'))) return 'passed';
    return now === fingerprint(freshFilesOf(this.exercise)) ? 'untouched' : 'started';
  }

  notePassed(files: Files): void {
    writeFileSync(join(this.folder, '.passed'), fingerprint(files));
  }

  /** Counts a request for a hint, and says how many there have been. */
  countHint(): number {
    const file = join(this.folder, '.hints');
    const count = (Number(readIfThere(file)) || 0) + 1;
    writeFileSync(file, String(count));
    return count;
  }

  /** Starts over. Returns the folder where the work so far is kept, if there was any. */
  reset(): string | undefined {
    const kept = this.progress === 'untouched' ? undefined : this.#keep();
    writeSources(this.folder, freshFilesOf(this.exercise));
    for (const note of ['.passed', '.hints']) rmSync(join(this.folder, note), { force: true });
    return kept;
  }

  #keep(): string {
    const earlier = join(HOME, '.earlier');
    mkdirSync(earlier, { recursive: true });
    const time = new Date().toISOString().slice(0, 19).replace(/[T:]/g, '-');
    const folder = mkdtempSync(join(earlier, `${this.exercise.name}-${time}-`));
    writeSources(folder, this.read());
    return folder;
  }
}
