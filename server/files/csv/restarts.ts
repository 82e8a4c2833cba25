import type { Notes } from '../notes.ts';
import type { Field } from './fields.ts';
import { isHead, type Listed } from './heads.ts';

/** Rows that follow one another with the same number. */
interface Run {
  number: number;
  area: string;
  rows: Listed[];
}

function runsOf(rows: Listed[], field: Field): Run[] {
  const runs: Run[] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    const number = Number(row.entry[field]);
    const area = `${row.entry.town}\n${row.entry.district}`;
    if (number > 0 && (number !== run?.number || area !== run.area)) runs.push({ number, area, rows: [row] });
    else run?.rows.push(row);
  }
  return runs;
}

/** Whether a run is another household than the earlier one with its number, and not a straggler from it. */
function isAnother(run: Run, earlier: Run, next: Run | undefined): boolean {
  const member = run.rows[0]?.member;
  if (member?.written) return isHead(member) && earlier.rows.some((row) => isHead(row.member));
  const sharesName = earlier.rows.some((row) => row.member?.person.family === member?.person.family);
  return !sharesName || isHead(member) || next?.number === run.number + 1;
}

/** Numbers may start again where no column says that the place has changed. Each round is made a district. */
export function separateRestarts(rows: Listed[], field: Field, notes: Notes): void {
  const runs = runsOf(rows, field);
  const falls = (run: Run, i: number) => run.number < (runs[i - 1]?.number ?? 0);
  // In a sheet that was sorted by name, they go up and down all the time.
  if (runs.filter((run, i) => falls(run, i) && run.number > 1).length > runs.length / 4) return;

  const seen = new Map<string, Run>();
  let round = 0;
  for (const [i, run] of runs.entries()) {
    const key = `${run.area}\n${run.number}`;
    const earlier = seen.get(key);
    if (earlier && falls(run, i) && isAnother(run, earlier, runs[i + 1])) {
      notes.add('numbersRestart', run.rows[0]?.entry.line ?? 0, String(run.number));
      seen.clear();
      round++;
    }
    if (!seen.has(key)) seen.set(key, run);
    if (round > 0) for (const { entry } of run.rows) entry.district = `${entry.district}\n${round}`;
  }
}
