import { useState } from 'react';
import type { Files } from '../../../../workshop/runner/engine/types.ts';
import { Checkbox } from '../../../shared/forms/Checkbox.tsx';
import type { CodeExerciseSource } from '../lesson.ts';
import { Explanation } from './Explanation.tsx';
import { useMessages } from './messages.ts';
import { hunksBetween, SolutionDiff } from './SolutionDiff.tsx';
import './code-help.css';

interface Props {
  source: CodeExerciseSource;
  files: Files;
  isPassed: boolean;
  onUseSolution(): void;
  /** The page cannot see a check that was run in a terminal, so the learner ticks it off. */
  onTick(isPassed: boolean): void;
}

function Comparison({ source, files, onUseSolution }: Props) {
  const t = useMessages();
  const differing = Object.entries(source.solution)
    .map(([file, solution]) => ({ file, solution, yours: files[file] ?? '' }))
    .filter(({ yours, solution }) => hunksBetween(yours, solution).length > 0);
  if (differing.length === 0) return <p>{t.same}</p>;
  return (
    <>
      <p className="soft">{t.diffKey}</p>
      {differing.map((pair) => (
        <SolutionDiff key={pair.file} {...pair} />
      ))}
      <div className="buttons">
        <button type="button" className="button" onClick={onUseSolution}>
          {t.useSolution}
        </button>
        <p className="soft">{t.workIsKept}</p>
      </div>
    </>
  );
}

export function CodeHelp(props: Props) {
  const { source, isPassed, onTick } = props;
  const t = useMessages();
  const [isComparing, setComparing] = useState(false);
  return (
    <div className="help">
      {source.hints.map((hint, i) => (
        <details key={hint}>
          <summary>{t.hint(i + 1)}</summary>
          <Explanation>{hint}</Explanation>
        </details>
      ))}
      <details onToggle={({ currentTarget }) => setComparing(currentTarget.open)}>
        <summary>{t.compare}</summary>
        {isComparing && <Comparison {...props} />}
      </details>
      <details>
        <summary>{t.ownEditor}</summary>
        <p>{t.inTerminal}</p>
        <p className="command">
          <code>npm run exercise {source.name}</code>
        </p>
        <Checkbox label={t.tickOff} value={isPassed} onChange={onTick} />
      </details>
    </div>
  );
}
