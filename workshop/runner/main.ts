import { readWish, USAGE, type Wish } from './command-line.ts';
import { exerciseNamed, hintsOf } from './exercise.ts';
import { Mistake } from './mistake.ts';
import { listing, shortPath, solutionDiff } from './terminal.ts';
import { WorkingCopy } from './working-copy.ts';

function hints(copy: WorkingCopy): string {
  const all = hintsOf(copy.exercise);
  const shown = all.slice(0, copy.countHint()).map((hint, at) => `Hint ${at + 1} of ${all.length}\n${hint}`);
  const more =
    shown.length < all.length
      ? 'Ask again for another.'
      : `Still stuck? npm run exercise ${copy.exercise.name} solution`;
  return [...shown, more].join('\n\n');
}

function startOver(copy: WorkingCopy): string {
  const kept = copy.reset();
  return kept ? `Started over. Your work is kept in ${shortPath(kept)}` : 'You had not changed anything yet.';
}

async function grant({ name, action, port }: Wish): Promise<void> {
  if (action === 'help') return console.log(USAGE);
  if (!name && action) throw new Mistake(`Say which exercise: npm run exercise NAME ${action}`);
  if (!name)
    return console.log(`${listing()}\nFor hints, solutions and starting over: npm run exercise help`);

  const copy = new WorkingCopy(exerciseNamed(name));
  copy.prepare();
  if (action === 'hint') return console.log(hints(copy));
  if (action === 'solution') return console.log(solutionDiff(copy));
  if (action === 'reset') return console.log(startOver(copy));

  // Only these two wait for the bundler to load.
  const { checkOnce, watch } = await import('./watch.ts');
  if (action === 'check') process.exitCode = (await checkOnce(copy)) ? 0 : 1;
  else await watch(copy, port);
}

try {
  await grant(readWish(process.argv.slice(2), process.env));
} catch (error) {
  // The system's complaints, such as a folder that may not be written, are plain enough as they are.
  const isPlain = error instanceof Mistake || (error instanceof Error && 'syscall' in error);
  console.error(isPlain ? error.message : error);
  process.exit(2);
}
