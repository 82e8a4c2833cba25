import { useLoaderData } from 'react-router';
import { prefix } from '../../shared/browser/prefix.ts';
import { request } from '../../shared/browser/requests.ts';
import type { Session } from '../../shared/browser/session.ts';
import { ConfirmButton } from '../../shared/forms/ConfirmButton.tsx';
import { Link } from '../../shared/ui/Link.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import { toast } from '../../shared/ui/toast.ts';
import { useMessages } from './screen-messages.ts';

async function reset() {
  await request(`${prefix}/api/reset`, {});
  toast.set({ text: { en: 'This is the workshop village again.', cy: 'Pentref y gweithdy yw hwn eto.' } });
}

export function SandboxScreen() {
  const t = useMessages();
  const { sandbox } = useLoaderData<Session>();

  const actions = (
    <>
      <Link to="/" className="button primary">
        {t.explore}
      </Link>
      <Link to="/import" className="button">
        {t.import}
      </Link>
      <ConfirmButton label={t.reset} title={t.resetTitle} submitLabel={t.yesReset} onConfirm={reset}>
        <p>{t.resetWarning}</p>
      </ConfirmButton>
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
    </Page>
  );
}
