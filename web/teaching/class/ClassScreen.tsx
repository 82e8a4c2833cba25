import { request } from '../../shared/browser/requests.ts';
import { ConfirmButton } from '../../shared/forms/ConfirmButton.tsx';
import { Empty } from '../../shared/ui/Empty.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import { Grid } from './Grid.tsx';
import { Invitation } from './Invitation.tsx';
import { useMessages } from './messages.ts';
import { Sandboxes } from './Sandboxes.tsx';
import { Stuck } from './Stuck.tsx';
import { useClass } from './useClass.ts';
import './class.css';

const clearClass = () => request('/api/class/clear', {});

export function ClassScreen() {
  const t = useMessages();
  const { session, learners, isLost } = useClass();
  const isSignedOut = session?.isClerk === false;

  return (
    <Page title={t.title} lead={learners && t.learners(learners.length)}>
      <div role="status" className="notice error class-notice">
        {isSignedOut ? <a href="/sign-in?next=/class">{t.signIn}</a> : isLost && t.lost}
        {session?.offersSandboxes === false && <p>{t.noSandboxes}</p>}
      </div>
      {session && learners && !isSignedOut && (
        <>
          <div className="class-top">
            <Invitation joinUrls={session.joinUrls} joined={learners.length} />
            <Stuck learners={learners} />
          </div>
          <Section title={t.progress}>
            {learners.length === 0 ? (
              <Empty>{t.nobodyYet}</Empty>
            ) : (
              <>
                <Grid learners={learners} />
                <div className="buttons">
                  <ConfirmButton label={t.newClass} submitLabel={t.clear} onConfirm={clearClass}>
                    <p>{t.clearWarning}</p>
                  </ConfirmButton>
                </div>
              </>
            )}
          </Section>
          {!isLost && <Sandboxes />}
        </>
      )}
    </Page>
  );
}
