import { useState } from 'react';
import { useLoaderData } from 'react-router';
import { prefix } from '../app/prefix.ts';
import { request } from '../app/requests.ts';
import type { Session } from '../app/session.ts';
import { FormDialog, type FormListeners } from '../forms/FormDialog.tsx';
import { useWords } from '../language/language.ts';
import { Link } from '../ui/Link.tsx';
import { Page } from '../ui/Page.tsx';
import { Section } from '../ui/Section.tsx';
import { toast } from '../ui/toast.ts';
import { screenWords as words } from './screen-words.ts';

function reset({ onDone, onRefused }: FormListeners) {
  request(`${prefix}/api/reset`, {}).then(
    () => {
      onDone();
      toast.set({ text: { en: words.en.wasReset, cy: words.cy.wasReset } });
    },
    ({ message }: Error) => onRefused([{ field: null, en: message, cy: message }]),
  );
}

export function SandboxScreen() {
  const t = useWords(words);
  const { sandbox } = useLoaderData<Session>();
  const [isAsking, setAsking] = useState(false);

  const actions = (
    <>
      <Link to="/" className="button primary">
        {t.explore}
      </Link>
      <Link to="/import" className="button">
        {t.import}
      </Link>
      <button type="button" className="button" onClick={() => setAsking(true)}>
        {t.reset}
      </button>
    </>
  );
  return (
    <Page title={t.title} lead={t.lead} actions={actions}>
      <Section title={t.keep}>
        {/* No button to copy it: a page on plain http has no clipboard. */}
        <input
          className="input"
          readOnly
          aria-label={t.link}
          value={`${location.origin}${prefix}/`}
          onFocus={({ target }) => target.select()}
        />
        <p>{t.keepHint}</p>
        {sandbox && <p className="soft">{t.limits(sandbox.days, sandbox.megabytes)}</p>}
      </Section>
      {isAsking && (
        <FormDialog
          title={t.resetTitle}
          submitLabel={t.yesReset}
          onSubmit={reset}
          onClose={() => setAsking(false)}
        >
          <p>{t.resetWarning}</p>
        </FormDialog>
      )}
    </Page>
  );
}
