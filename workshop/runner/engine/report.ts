import { adviceOn } from '../checking/advice.ts';
import type { Files, Problem } from './types.ts';

const MOST_SHOWN = 8;

/** A problem's message, its place, and its line with the mistake underlined. */
function describe({ message, file, line, column, length }: Problem, files: Files): string {
  const text = files[file]?.split(/\r?\n/)[line - 1] ?? '';
  const indent = Math.min(text.length - text.trimStart().length, column - 1);
  const underline = ' '.repeat(column - 1 - indent) + '^'.repeat(Math.max(1, length));
  const advice = adviceOn(message);
  const heading = advice ? `${message}\n${advice}` : message;
  return `${heading}\n\n  ${file}:${line}:${column}\n    ${text.slice(indent).trimEnd()}\n    ${underline}`;
}

export const reportOn = (problems: Problem[], files: Files): string =>
  problems
    .slice(0, MOST_SHOWN)
    .map((problem) => describe(problem, files))
    .join('\n\n');
