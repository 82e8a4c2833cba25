import { useStore } from '@nanostores/react';
import { Refused } from '../../shared/browser/requests.ts';
import { useMessages } from './messages.ts';
import { newSandbox, ownSandbox, requestInSandbox } from './own-sandbox.ts';
import { SandboxButton } from './SandboxButton.tsx';

/** Goes to this browser's sandbox, which the workshop and the class also use. Makes one if there is none. */
export function OwnVillageButton() {
  const t = useMessages();
  const own = useStore(ownSandbox);

  async function go() {
    if (!own) location.assign(`${await newSandbox()}/sandbox`);
    else if (await requestInSandbox('/api/session')) location.assign(`${own}/`);
    // Tell them. Silently making a new one would look as if their work had been undone.
    else throw new Refused({ extensions: { code: 'SANDBOX_GONE' } });
  }

  return <SandboxButton go={go}>{own ? t.backToOwn : t.makeOwn}</SandboxButton>;
}
