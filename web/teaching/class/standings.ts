import type { Learner } from './server-types.d.ts';

export const passCount = ({ standings }: Learner) =>
  Object.values(standings).filter(({ isPassed }) => isPassed).length;

/** "Line 3: " before a query's complaint, or ":3:14" after the name of a file. */
const PLACE = /^Line \d+: |:\d+:\d+/g;

function commonest(texts: string[]) {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  const [complaint = '', toldCount = 0] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  return { complaint, toldCount };
}

/** The exercises that learners have tried and not passed, sorted by how many are still working on each. */
export function stickingPoints<Exercise extends { key: string }>(exercises: Exercise[], learners: Learner[]) {
  return exercises
    .map((exercise) => {
      const stuck = learners.filter(({ standings }) => standings[exercise.key]?.isPassed === false);
      // Line numbers are removed, so that the same mistake on different lines counts as one.
      const complaints = stuck.map(
        ({ standings }) => standings[exercise.key]?.complaint?.replace(PLACE, '') ?? '',
      );
      const stillThere = stuck.filter(({ latest }) => latest === exercise.key).length;
      return { exercise, stuck, stillThere, ...commonest(complaints) };
    })
    .filter(({ stuck }) => stuck.length > 0)
    .sort((a, b) => b.stillThere - a.stillThere || b.stuck.length - a.stuck.length);
}
