import { useStore } from '@nanostores/react';
import { connection } from '../shared/live/shared-stream.ts';
import { lastRefetch, refetchStaleQueries } from '../shared/relay/invalidation.ts';
import { isOutdated } from '../shared/relay/network.ts';
import { useMessages } from './messages.ts';

/** Warns that the screen may be out of date: the connection is lost, a refetch failed, or the server has been rebuilt. */
export function ServerNotice() {
  const t = useMessages();
  const needsReload = useStore(isOutdated);
  const isLost = useStore(connection) === 'lost';
  const { hasFailed } = useStore(lastRefetch);

  if (isLost && !needsReload) return <p className="toast belated">{t.reconnecting}</p>;
  if (!needsReload && !hasFailed) return null;
  const fix = () => (needsReload ? location.reload() : refetchStaleQueries());
  return (
    <div className="toast">
      <p>{needsReload ? t.outdated : t.refetchFailed}</p>
      <button type="button" className="button" onClick={fix}>
        {needsReload ? t.reload : t.retry}
      </button>
    </div>
  );
}
