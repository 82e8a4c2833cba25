import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Files, GENERATED } from './engine/types.ts';

export type { Files };

export function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    // Some editors save by deleting a file and renaming another.
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** The TypeScript files directly in a folder, without editors' hidden ones. */
export function readSources(folder: string): Files {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => /^\w.*\.tsx?$/.test(name)) : [];
  return Object.fromEntries(
    names.sort().flatMap((name) => {
      const text = readIfThere(join(folder, name));
      return text === undefined ? [] : [[name, text]];
    }),
  );
}

/** Makes `files` the folder's only sources. An unchanged file is left alone, so that it wakes no editor. */
export function writeSources(folder: string, files: Files): void {
  const before = readSources(folder);
  mkdirSync(folder, { recursive: true });
  for (const name of Object.keys(before)) if (!(name in files)) rmSync(join(folder, name));
  for (const [name, text] of Object.entries(files))
    if (before[name] !== text) writeFileSync(join(folder, name), text);
}

/** Writes Relay's artifacts beside an exercise's files, for an editor to find their types. */
export function writeArtifacts(folder: string, artifacts: Files): void {
  const named = Object.entries(artifacts).map(([path, text]) => [basename(path), text]);
  if (named.length > 0) writeSources(join(folder, GENERATED), Object.fromEntries(named));
}
