import { join } from 'node:path';
import { EXERCISES, pathIn, solutionOf } from './exercise.ts';
import { writeSources } from './files.ts';
import { compileRelay, GENERATED } from './relay-compiler.ts';

// `npm run typecheck` runs this first, since the solutions import their generated types.
for (const exercise of EXERCISES.filter(({ kind }) => kind === 'relay'))
  writeSources(join(pathIn(exercise, 'solution'), GENERATED), compileRelay(solutionOf(exercise)));
