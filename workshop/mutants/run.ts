import { nodeEngine } from '../runner/node-engine.ts';
import { ALSO_RIGHT } from './also-right.ts';
import { MUTANTS } from './mutants.ts';

// Checks every mutant of every solution. workshop/README.md says how to use it.

// `verbose` is a word and not a flag, because npm keeps flags for itself.
const words = process.argv.slice(2);
const isVerbose = words.includes('verbose');
const names = words.filter((word) => word !== 'verbose');
const unknown = names.find((name) => !MUTANTS.has(name));
if (unknown) {
  console.error(`There is no exercise called "${unknown}". Choose from: ${[...MUTANTS.keys()].join(', ')}.`);
  process.exit(2);
}

const engine = nodeEngine();
const totals = { mutants: 0, failed: 0, alsoRight: 0, faults: 0 };

for (const [name, makeMutants] of MUTANTS) {
  if (names.length > 0 && !names.includes(name)) continue;
  const mutants = makeMutants();
  const listed = ALSO_RIGHT[name] ?? {};
  const faults = Object.keys(listed)
    .filter((label) => !mutants.has(label))
    .map((label) => `listed as right, but there is no such mutant: ${label}`);
  console.log(`${name}: ${mutants.size} mutants`);

  for (const [label, check] of mutants) {
    const problem = await check(engine);
    const isListed = Object.hasOwn(listed, label);
    if (problem && isVerbose) console.log(`  ${label}\n${problem.replace(/^/gm, '      ')}`);
    if (problem && isListed) faults.push(`listed as right, but it fails: ${label}`);
    else if (problem) totals.failed++;
    else if (isListed) totals.alsoRight++;
    else faults.push(`it passes: ${label}`);
  }
  for (const fault of faults) console.log(`  ✗ ${fault}`);
  totals.mutants += mutants.size;
  totals.faults += faults.length;
}
engine.stop();

console.log(
  `\n${totals.mutants} mutants: ${totals.failed} fail, ${totals.alsoRight} are right too, ${totals.faults} to look at.`,
);
process.exitCode = totals.faults > 0 ? 1 : 0;
