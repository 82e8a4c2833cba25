import { useState } from 'react';
import { useLoaderData } from 'react-router';
import { prefix } from '../../shared/browser/prefix.ts';
import { request } from '../../shared/browser/requests.ts';
import type { Session } from '../../shared/browser/session.ts';
import { FormDialog, type FormListeners } from '../../shared/forms/FormDialog.tsx';
import { useMessages } from '../../shared/language/language.ts';
import { Link } from '../../shared/ui/Link.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import { toast } from '../../shared/ui/toast.ts';
import { screenMessages as messages } from './screen-messages.ts';

function reset({ onDone, onRefused }: FormListeners) {
  request(`${prefix}/api/reset`, {}).then(
    () => {
      onDone();
      toast.set({ text: { en: messages.en.wasReset, cy: messages.cy.wasReset } });
    },
    ({ message }: Error) => onRefused([{ field: null, en: message, cy: message }]),
  );
}

export function SandboxScreen() {
  const t = useMessages(messages);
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
        {/* The link is selected on focus, ready to copy. */}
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
