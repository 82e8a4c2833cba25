import { useStore } from '@nanostores/react';
import { useState } from 'react';
import { Refused } from '../../shared/browser/requests.ts';
import { useMessages } from './messages.ts';
import { newSandbox, ownSandbox, requestInSandbox } from './own-sandbox.ts';

/** Goes to this browser's sandbox, which the workshop and the class also use. Makes one if there is none. */
export function OwnVillageButton() {
  const t = useMessages();
  const own = useStore(ownSandbox);
  const [isBusy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  const problems: Record<string, string> = t.problems;

  async function go() {
    setBusy(true);
    setProblem(undefined);
    try {
      if (!own) location.assign(`${await newSandbox()}/sandbox`);
      else if (await requestInSandbox('/api/session')) location.assign(`${own}/`);
      // Tell them. Silently making a new one would look as if their work had been undone.
      else setProblem('SANDBOX_GONE');
    } catch (error) {
      if (!(error instanceof Refused)) setProblem('UNREACHABLE');
      else setProblem(error.code && error.code in problems ? error.code : error.message);
    }
    setBusy(false);
  }

  return (
    <>
      <button type="button" aria-busy={isBusy} onClick={() => isBusy || go()}>
        {own ? t.backToOwn : t.makeOwn}
      </button>
      {problem && <p role="alert">{problems[problem] ?? problem}</p>}
    </>
  );
}
