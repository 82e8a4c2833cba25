import { useCallback, useEffect, useState } from 'react';
import { request } from '../../shared/browser/requests.ts';
import { Checkbox } from '../../shared/forms/Checkbox.tsx';
import { ConfirmButton } from '../../shared/forms/ConfirmButton.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import { useMessages } from './messages.ts';

const POLL_MS = 3000;

interface Counts {
  limit: number;
  total: number;
  unused: number;
  outsideClass: number;
}

/** How much room is left for learners, and a way to make more. */
export function Sandboxes() {
  const t = useMessages().sandboxes;
  const [counts, setCounts] = useState<Counts>();
  const [includesUsed, setIncludesUsed] = useState(false);
  // The screen already says when the server cannot be reached.
  const refresh = useCallback(() => request<Counts>('/api/sandboxes').then(setCounts, () => {}), []);

  useEffect(() => {
    refresh();
    const timer = setInterval(refresh, POLL_MS);
    return () => clearInterval(timer);
  }, [refresh]);

  if (!counts || counts.limit === 0) return null;
  const { limit, total, unused, outsideClass } = counts;
  const which = includesUsed ? 'outsideClass' : 'unused';
  return (
    <Section title={t.title}>
      <p>
        {t.taken(total, limit)}{' '}
        {total - unused >= limit ? <strong>{t.full}</strong> : unused > 0 && t.unused(unused)}
      </p>
      <div className="buttons">
        <ConfirmButton
          label={t.clear}
          submitLabel={t.delete(counts[which])}
          beforeAsking={() => refresh().then(() => setIncludesUsed(false))}
          onConfirm={() => request('/api/sandboxes/clear', { which }).then(refresh)}
        >
          <p>{t.explanation}</p>
          {outsideClass > unused && (
            <Checkbox
              label={t.includeUsed(outsideClass - unused)}
              value={includesUsed}
              onChange={setIncludesUsed}
            />
          )}
        </ConfirmButton>
      </div>
    </Section>
  );
}
