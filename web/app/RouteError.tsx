import { useStore } from '@nanostores/react';
import { useEffect } from 'react';
import { useRevalidator, useRouteError } from 'react-router';
import { reloadIfServed } from '../shared/browser/requests.ts';
import { connection } from '../shared/live/shared-stream.ts';
import { invalidate, lastRefetch } from '../shared/relay/invalidation.ts';
import { isOutdated, Unreachable } from '../shared/relay/network.ts';
import { MissingCode } from '../shared/relay/screen.tsx';
import { Signpost } from '../shared/ui/Signpost.tsx';
import { useMessages } from './messages.ts';

/** The routes' error boundary: shown in place of a screen that failed to load or render. */
export function RouteError() {
  const t = useMessages();
  const error = useRouteError();
  const { revalidate, state } = useRevalidator();
  const needsReload = useStore(isOutdated);
  const isLost = useStore(connection) === 'lost';
  const isUnreachable = error instanceof Unreachable || (error instanceof MissingCode && isLost);

  function retry() {
    if (needsReload || error instanceof MissingCode) return reloadIfServed();
    // The store keeps a field's error, and would answer with it again.
    if (!isUnreachable) invalidate(null);
    void revalidate();
  }

  // A successful refetch means that the server is back, so try the screen again.
  useEffect(() => lastRefetch.listen(({ hasFailed }) => hasFailed || retry()));

  return (
    <Signpost title={isUnreachable ? t.unreachable : t.broken}>
      <p>{isUnreachable ? t.unreachableHint : needsReload ? t.outdated : t.brokenHint}</p>
      {!isUnreachable && !needsReload && error instanceof Error && <code>{error.message}</code>}
      <button type="button" className="button primary" aria-busy={state === 'loading'} onClick={retry}>
        {needsReload ? t.reload : t.retry}
      </button>
    </Signpost>
  );
}
