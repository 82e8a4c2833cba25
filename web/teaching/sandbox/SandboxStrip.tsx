import { useStore } from '@nanostores/react';
import { useEffect, useState } from 'react';
import { Refused } from '../../shared/browser/requests.ts';
import { loadSession } from '../../shared/browser/session.ts';
import { connection } from '../../shared/live/shared-stream.ts';
import { Link } from '../../shared/ui/Link.tsx';
import { useMessages } from './messages.ts';

const ASK_MS = 3000;

/** A lost connection gives no reason, so this polls the server to see whether the sandbox has gone. */
function useIsGone(): boolean {
  const isLost = useStore(connection) === 'lost';
  const [isGone, setGone] = useState(false);
  useEffect(() => {
    if (!isLost || isGone) return;
    const asking = setInterval(() => {
      loadSession().catch((error) => error instanceof Refused && setGone(error.code === 'SANDBOX_GONE'));
    }, ASK_MS);
    return () => clearInterval(asking);
  }, [isLost, isGone]);
  return isLost && isGone;
}

/** Shown at the top of every screen in a sandbox, so that it is not mistaken for the main village. */
export function SandboxStrip() {
  const t = useMessages();
  const isGone = useIsGone();
  return (
    <div className="sandbox-strip">
      {isGone ? <strong role="alert">{t.gone}</strong> : <Link to="/sandbox">{t.own}</Link>}
      <a href="/">{t.toMain}</a>
    </div>
  );
}
