import { useStore } from '@nanostores/react';
import { useMessages } from '../shared/language/language.ts';
import { connection } from '../shared/live/shared-stream.ts';
import { isOutdated } from '../shared/relay/network.ts';
import { messages } from './messages.ts';

/** Warns that the screen may be out of date: the connection is lost, or the server has been rebuilt. */
export function ServerNotice() {
  const t = useMessages(messages);
  const needsReload = useStore(isOutdated);
  const isLost = useStore(connection) === 'lost';

  if (needsReload) {
    return (
      <div className="toast">
        <p>{t.outdated}</p>
        <button type="button" className="button" onClick={() => location.reload()}>
          {t.reload}
        </button>
      </div>
    );
  }
  return isLost && <p className="toast belated">{t.reconnecting}</p>;
}
