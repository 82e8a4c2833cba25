import { findSandbox } from '../../sandbox/own-sandbox.ts';
import { useRequest } from '../../workshop/useRequest.ts';
import { useMessages } from '../messages.ts';

/** Tells a visitor why there is no SQL, and offers a sandbox, where there is. */
export function ClerkOnly() {
  const t = useMessages();
  const { send, errorMessage, isBusy } = useRequest();
  const go = async () => location.assign(`${await findSandbox()}/`);
  return (
    <>
      <p className="xray-notice">{t.clerkOnly}</p>
      <button type="button" className="chip" aria-busy={isBusy} onClick={() => isBusy || send(go())}>
        {t.toSandbox}
      </button>
      {errorMessage && <p role="alert">{errorMessage}</p>}
    </>
  );
}
