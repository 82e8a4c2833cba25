import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packagePath } from '../db/package-path.ts';
import { CODE_EXERCISES_FILE, EXERCISES_FILE } from '../server/workshop/exercise.ts';
import { readCodeExercises } from './lessons/code-exercises.ts';
import { readLibraryTypes } from './lessons/library-types.ts';
import { readWorkshop } from './lessons/read-workshop.ts';

// Writes the workshop as JSON in dist/workshop. Vite bundles the lessons, the code exercises and the
// libraries' types. The server reads the exercises.

const OUT = dirname(EXERCISES_FILE);

function writeLessons(isStrict: boolean) {
  const { parts, lessons, exercises, warnings } = readWorkshop(packagePath());
  if (isStrict && warnings.length > 0) throw new Error(warnings.join('\n'));
  for (const warning of warnings) console.error(`Warning: ${warning}`);

  const files = new Map<string, unknown>([
    [EXERCISES_FILE, exercises],
    [CODE_EXERCISES_FILE, readCodeExercises()],
    [join(OUT, 'library-types.json'), readLibraryTypes()],
    [join(OUT, 'contents.json'), parts],
    ...[...lessons].map(([path, blocks]) => [join(OUT, 'lessons', `${path}.json`), blocks] as const),
  ]);
  for (const [path, value] of files) {
    const text = JSON.stringify(value);
    mkdirSync(dirname(path), { recursive: true });
    // An unchanged file is not written, so that watchers do not reload.
    if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
  }
  for (const name of readdirSync(OUT, { recursive: true, encoding: 'utf8' })) {
    if (name.endsWith('.json') && !files.has(join(OUT, name))) rmSync(join(OUT, name));
  }
}

try {
  // A learner who has edited some quoted code must still be able to start the server.
  writeLessons(process.argv.includes('--strict') || Boolean(process.env.CI));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
