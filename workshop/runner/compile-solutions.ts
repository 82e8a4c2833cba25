import { EXERCISES, pathIn, solutionOf } from './exercise.ts';
import { writeArtifacts } from './files.ts';
import { nodeEngine } from './node-engine.ts';

// `npm run typecheck` runs this first, since the solutions import their generated types.
const engine = nodeEngine();
for (const exercise of EXERCISES.filter(({ kind }) => kind === 'relay')) {
  const { artifacts, report } = await engine.compile(solutionOf(exercise));
  if (report) throw new Error(`${exercise.name}: ${report}`);
  writeArtifacts(pathIn(exercise, 'solution'), artifacts);
}
engine.stop();
