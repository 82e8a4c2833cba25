import { useCallback, useEffect, useState } from 'react';
import { request } from '../../shared/browser/requests.ts';
import { Checkbox } from '../../shared/forms/Checkbox.tsx';
import { FormDialog, type FormListeners } from '../../shared/forms/FormDialog.tsx';
import { useMessages } from '../../shared/language/language.ts';
import { Section } from '../../shared/ui/Section.tsx';
import { messages } from './messages.ts';

const POLL_MS = 3000;

interface Counts {
  limit: number;
  total: number;
  unused: number;
  outsideClass: number;
}

/** How much room is left for learners, and a way to make more. */
export function Sandboxes() {
  const t = useMessages(messages).sandboxes;
  const [counts, setCounts] = useState<Counts>();
  const [isAsking, setAsking] = useState(false);
  // The screen already says when the server cannot be reached.
  const refresh = useCallback(() => request<Counts>('/api/sandboxes').then(setCounts, () => {}), []);

  useEffect(() => {
    refresh();
    const timer = setInterval(refresh, POLL_MS);
    return () => clearInterval(timer);
  }, [refresh]);

  if (!counts || counts.limit === 0) return null;
  const { limit, total, unused } = counts;
  return (
    <Section title={t.title}>
      <p>
        {t.taken(total, limit)}{' '}
        {total - unused >= limit ? <strong>{t.full}</strong> : unused > 0 && t.unused(unused)}
      </p>
      <div className="buttons">
        <button type="button" className="button" onClick={() => refresh().then(() => setAsking(true))}>
          {t.clear}
        </button>
      </div>
      {isAsking && <ClearDialog counts={counts} refresh={refresh} onClose={() => setAsking(false)} />}
    </Section>
  );
}

function ClearDialog({
  counts,
  refresh,
  onClose,
}: {
  counts: Counts;
  refresh(): Promise<void>;
  onClose(): void;
}) {
  const t = useMessages(messages).sandboxes;
  const [includesUsed, setIncludesUsed] = useState(false);
  const used = counts.outsideClass - counts.unused;

  function submit({ onDone, onRefused }: FormListeners) {
    request('/api/sandboxes/clear', { which: includesUsed ? 'outsideClass' : 'unused' })
      .then(refresh)
      .then(onDone, ({ message }: Error) => onRefused([{ field: null, en: message, cy: message }]));
  }

  return (
    <FormDialog
      title={t.clear}
      submitLabel={t.delete(includesUsed ? counts.outsideClass : counts.unused)}
      onSubmit={submit}
      onClose={onClose}
    >
      <p>{t.explanation}</p>
      {used > 0 && <Checkbox label={t.includeUsed(used)} value={includesUsed} onChange={setIncludesUsed} />}
    </FormDialog>
  );
}
