import { useEffect } from 'react';
import { useRevalidator, useRouteError } from 'react-router';
import { useWords } from '../language/language.ts';
import { connection } from '../live/shared-stream.ts';
import { isOutdated, Unreachable } from '../relay/network.ts';
import { Signpost } from '../ui/Signpost.tsx';
import { useSignal } from '../ui/signal.ts';
import { words } from './words.ts';

/** Stands in for a screen that could not be loaded or drawn. */
export function Trouble() {
  const t = useWords(words);
  const error = useRouteError();
  const { revalidate, state } = useRevalidator();
  const needsReload = useSignal(isOutdated);
  const isUnreachable = error instanceof Unreachable;

  useEffect(() => connection.subscribe(() => connection.get() === 'open' && revalidate()), [revalidate]);

  return (
    <Signpost title={isUnreachable ? t.unreachable : t.broken}>
      <p>{isUnreachable ? t.unreachableHint : needsReload ? t.outdated : t.brokenHint}</p>
      {!isUnreachable && !needsReload && error instanceof Error && <code>{error.message}</code>}
      {/* A browser remembers that a script failed to load, and only a reload makes it try again. */}
      <button
        type="button"
        className="button primary"
        aria-busy={state === 'loading'}
        onClick={isUnreachable ? revalidate : () => location.reload()}
      >
        {needsReload ? t.reload : t.retry}
      </button>
    </Signpost>
  );
}
