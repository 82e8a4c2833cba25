import { useWords } from '../language/language.ts';
import { connection } from '../live/shared-stream.ts';
import { isOutdated } from '../relay/network.ts';
import { useSignal } from '../ui/signal.ts';
import { words } from './words.ts';

/** Says so when what is on screen may no longer be true. */
export function ServerNotice() {
  const t = useWords(words);
  const needsReload = useSignal(isOutdated);
  const isLost = useSignal(connection) === 'lost';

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
