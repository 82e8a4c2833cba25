import { structuredPatch } from 'diff';
import { highlightedLines } from '../highlighting.tsx';
import { languageOf } from './language.ts';
import { useMessages } from './messages.ts';

interface Props {
  file: string;
  yours: string;
  solution: string;
}

const withOneLineEnd = (text: string) => `${text.trimEnd()}\n`;

/** The changes that turn one text into the other. Indentation is not counted as a change. */
export const hunksBetween = (yours: string, solution: string) =>
  structuredPatch('', '', withOneLineEnd(yours), withOneLineEnd(solution), '', '', {
    context: 2,
    ignoreWhitespace: true,
  }).hunks;

/** A unified diff from the learner's file to the solution's. */
export function SolutionDiff({ file, yours, solution }: Props) {
  const t = useMessages();
  const yourLines = highlightedLines(yours, languageOf(file));
  const solutionLines = highlightedLines(solution, languageOf(file));

  return hunksBetween(yours, solution).map(({ oldStart, newStart, lines }) => {
    let [inYours, inSolution] = [oldStart - 1, newStart - 1];
    return (
      <figure key={oldStart} className="diff">
        <figcaption>{t.place(file, oldStart)}</figcaption>
        <pre>
          {lines.map(([sign], i) => {
            const code = sign === '-' ? yourLines[inYours] : solutionLines[inSolution];
            if (sign !== '+') inYours++;
            if (sign !== '-') inSolution++;
            const Line = sign === '+' ? 'ins' : sign === '-' ? 'del' : 'span';
            return (
              <Line key={i}>
                {sign !== ' ' && (
                  <span className="visually-hidden">{sign === '+' ? t.onlySolution : t.onlyYours}</span>
                )}
                <code lang="en">{code}</code>
              </Line>
            );
          })}
        </pre>
      </figure>
    );
  });
}
