import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../../db/package-path.ts';

// The real command, with the learner's files in a folder of the test's own.

function follow(child) {
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => {
      output += chunk;
    });
  const closed = once(child, 'close');
  return {
    output: () => output,
    ended: closed.then(([code]) => ({ code, output })),
    stop: () => {
      child.kill();
      return closed;
    },
  };
}

const options = (home) => ({ cwd: packagePath(), env: { ...process.env, PENTREF_EXERCISES: home } });

export const exercise = (home, ...args) =>
  follow(spawn(process.execPath, ['scripts/exercise.js', ...args], options(home)));

export const npmRunExercise = (home, words) =>
  follow(spawn(`npm run exercise ${words}`, { ...options(home), shell: true })).ended;
