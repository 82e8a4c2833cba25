import { isAbsolute, relative } from 'node:path';
import { styleText } from 'node:util';
import { structuredPatch } from 'diff';
import type { Verdict } from './engine/types.ts';
import { EXERCISES, type Exercise, solutionOf } from './exercise.ts';
import { WorkingCopy } from './working-copy.ts';

const hasColour = process.stdout.isTTY && process.stdout.hasColors();
export const paint = (style: Parameters<typeof styleText>[0], text: string) =>
  hasColour ? styleText(style, text) : text;

const indent = (text: string, by = '    ') => text.replace(/^(?=.)/gm, by);

/** A path from where the learner typed the command, which npm notes before it changes folder. */
export function shortPath(path: string): string {
  const short = relative(process.env.INIT_CWD ?? process.cwd(), path);
  return short.startsWith('..') || isAbsolute(short) ? path : short;
}

const firstUnpassed = (exercises: Exercise[]) =>
  exercises.find((exercise) => new WorkingCopy(exercise).progress !== 'passed');

export function listing(): string {
  const marks = { passed: paint('green', '✓'), started: paint('yellow', '…'), untouched: ' ' };
  let passed = 0;
  const lines = EXERCISES.flatMap((exercise, at) => {
    const { progress } = new WorkingCopy(exercise);
    if (progress === 'passed') passed++;
    const note = progress === 'untouched' ? '' : paint('dim', ` (${progress})`);
    const line = `  ${marks[progress]} ${exercise.name.padEnd(18)}${exercise.title}${note}`;
    return exercise.heading === EXERCISES[at - 1]?.heading
      ? [line]
      : ['', paint('bold', exercise.heading), line];
  });
  const next = firstUnpassed(EXERCISES);
  const advice = next ? `Next: npm run exercise ${next.name}` : 'Da iawn!';
  return [...lines, '', `${passed} of ${EXERCISES.length} passed. ${advice}`].join('\n');
}

export function report(exercise: Exercise, { steps, passed, problem, printed }: Verdict): string {
  const lines = steps.map((step, at) => {
    if (at < passed) return `  ${paint('green', '✓')} ${step}`;
    if (at > passed) return paint('dim', `  · ${step}`);
    return `  ${paint('red', '✗')} ${step}\n\n${indent(problem ?? '')}\n`;
  });
  if (problem && passed >= steps.length) lines.push(`  ${paint('red', '✗')} ${indent(problem).trimStart()}`);
  if (printed.length > 0) lines.push('', '  Console:', paint('dim', indent(printed.join('\n'))));

  const next = firstUnpassed(EXERCISES.slice(EXERCISES.indexOf(exercise) + 1));
  const onward = next ? ` Next: npm run exercise ${next.name}` : '';
  const ending = problem
    ? `Not yet. For a hint: npm run exercise ${exercise.name} hint`
    : `${paint('green', 'Passed. Da iawn!')}${onward}`;
  return `${lines.join('\n').trimEnd()}\n\n${ending}`;
}

export function solutionDiff(copy: WorkingCopy): string {
  const yours = copy.read();
  const colours = { '+': 'green', '-': 'red' } as const;
  const patches = Object.entries(solutionOf(copy.exercise)).flatMap(([name, text]) => {
    const { hunks } = structuredPatch(name, name, yours[name] ?? '', text, '', '', { stripTrailingCr: true });
    const lines = hunks.flatMap((hunk) => [
      paint('cyan', `@@ line ${hunk.oldStart} @@`),
      ...hunk.lines.map((line) => {
        const [sign] = line;
        return sign === '+' || sign === '-' ? paint(colours[sign], line) : line;
      }),
    ]);
    return lines.length > 0 ? [paint('bold', `--- your ${name}\n+++ the solution`), ...lines, ''] : [];
  });
  return patches.length > 0
    ? `${patches.join('\n')}\nYour files have not been changed. Any answer that behaves the same will pass.`
    : 'Your files are the same as the solution.';
}
