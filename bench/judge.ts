import { exercises } from '../server/workshop/exercise.ts';
import { judge } from '../server/workshop/judge.ts';

// Measures the cost of checking a right answer. That is the worst case, since it passes every check.

const LEARNERS = 200;

for (const exercise of exercises().values()) {
  const variables = JSON.stringify(exercise.solutionVariables);
  const before = process.cpuUsage();
  for (let learner = 0; learner < LEARNERS; learner++) {
    // Each learner names it differently, so that no cache of queries can help.
    const query = exercise.solution.replace(
      /^(query|mutation)? ?\w*/,
      (_, kind = 'query') => `${kind} By${learner} `,
    );
    const { problems } = await judge(exercise, { query, variables });
    if (problems.length > 0) throw new Error(`${exercise.name}: ${problems}`);
  }
  const { user, system } = process.cpuUsage(before);
  console.log(`${exercise.name}: ${((user + system) / 1000 / LEARNERS).toFixed(1)} ms of processor time`);
}
