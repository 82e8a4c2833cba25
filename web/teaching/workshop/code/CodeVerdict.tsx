import type { Verdict } from '../../../../workshop/runner/engine/types.ts';
import { Remark } from '../Remark.tsx';
import { Explanation } from './Explanation.tsx';
import { useMessages } from './messages.ts';

/** Each step of the check, with the reason under the one that failed. */
export function CodeVerdict({ verdict: { steps, passed, problem } }: { verdict: Verdict }) {
  const t = useMessages();
  const isRight = problem === null;
  const reason = problem && <Explanation>{problem}</Explanation>;
  return (
    <div className={isRight ? 'notice verdict right' : 'notice verdict'}>
      <p>
        <b>{isRight ? t.right : t.notYet}</b> {passed < steps.length && t.stepsPassed(passed, steps.length)}
      </p>
      {passed >= steps.length && reason}
      {steps.length > 0 && (
        <ol className="steps">
          {steps.map((step, i) => {
            const state = i < passed ? 'passed' : i === passed ? 'failed' : 'waiting';
            return (
              <li key={step} data-state={state}>
                <span className="visually-hidden">{t.step[state]} </span>
                <Remark>{step}</Remark>
                {state === 'failed' && reason}
              </li>
            );
          })}
        </ol>
      )}
    </div>
  );
}
