export interface Standing {
  isPassed: boolean;
  /** Wrong answers before the first right one. */
  misses: number;
  complaint: string | null;
}

export interface Learner {
  id: number;
  name: string;
  /** The exercise that they last tried. */
  latest: string | null;
  standings: Record<string, Standing>;
}

export const passCount = ({ standings }: Learner) =>
  Object.values(standings).filter(({ isPassed }) => isPassed).length;

function commonest(texts: string[]) {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  const [complaint = '', heardBy = 0] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  return { complaint, heardBy };
}

/** The exercises that people have tried and not passed. Those that they are still at come first. */
export function stickingPoints<Exercise extends { name: string }>(
  exercises: Exercise[],
  learners: Learner[],
) {
  return exercises
    .map((exercise) => {
      const stuck = learners.filter(({ standings }) => standings[exercise.name]?.isPassed === false);
      // The same mistake is the same on whichever line it was made.
      const complaints = stuck.map(
        ({ standings }) => standings[exercise.name]?.complaint?.replace(/^Line \d+: /, '') ?? '',
      );
      const stillThere = stuck.filter(({ latest }) => latest === exercise.name).length;
      return { exercise, stuck, stillThere, ...commonest(complaints) };
    })
    .filter(({ stuck }) => stuck.length > 0)
    .sort((a, b) => b.stillThere - a.stillThere || b.stuck.length - a.stuck.length);
}
