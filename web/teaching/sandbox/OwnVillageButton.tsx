import { useStore } from '@nanostores/react';
import { useState } from 'react';
import { newSandbox, ownSandbox, Refused, requestInSandbox } from '../../shared/browser/requests.ts';
import { useMessages } from '../../shared/language/language.ts';
import { messages } from './messages.ts';

/** Goes to this browser's sandbox, which the workshop and the class also use. Makes one if there is none. */
export function OwnVillageButton() {
  const t = useMessages(messages);
  const own = useStore(ownSandbox);
  const [isBusy, setBusy] = useState(false);
  const [trouble, setTrouble] = useState<string>();
  const troubles: Record<string, string> = t.troubles;

  async function go() {
    setBusy(true);
    setTrouble(undefined);
    try {
      if (!own) location.assign(`${await newSandbox()}/sandbox`);
      else if (await requestInSandbox('/api/session')) location.assign(`${own}/`);
      // Tell them. Silently making a new one would look as if their work had been undone.
      else setTrouble('SANDBOX_GONE');
    } catch (error) {
      setTrouble(
        error instanceof Refused
          ? error.code && error.code in troubles
            ? error.code
            : error.message
          : 'UNREACHABLE',
      );
    }
    setBusy(false);
  }

  return (
    <>
      <button type="button" aria-busy={isBusy} onClick={() => isBusy || go()}>
        {own ? t.backToOwn : t.makeOwn}
      </button>
      {trouble && <p role="alert">{troubles[trouble] ?? trouble}</p>}
    </>
  );
}
