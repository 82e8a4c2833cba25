import { useEffect, useRef, useState } from 'react';
import { useLocation } from 'react-router';
import { prefix } from '../shared/browser/prefix.ts';
import { loadSession, type Session } from '../shared/browser/session.ts';
import { useMessages } from '../shared/language/language.ts';
import { Icon } from '../shared/ui/Icon.tsx';
import { Link } from '../shared/ui/Link.tsx';
import { OwnVillageButton } from '../teaching/sandbox/OwnVillageButton.tsx';
import { XraySwitch } from '../teaching/xray/XraySwitch.tsx';
import { messages } from './messages.ts';

const FORMATS = ['json', 'gedcom', 'csv'] as const;

/** What the header has no room for. The browser's own popover handles Escape, focus and clicks outside. */
export function MoreMenu() {
  const t = useMessages(messages);
  const { pathname, search } = useLocation();
  const menu = useRef<HTMLElement>(null);
  const [session, setSession] = useState<Session>();
  const close = () => menu.current?.hidePopover();

  // Loaded before the menu first opens, so that its items do not move under the pointer.
  useEffect(() => {
    loadSession().then(setSession, () => {});
  }, []);

  return (
    <>
      <button type="button" className="button quiet round" popoverTarget="more-menu" aria-label={t.more}>
        <Icon name="menu" />
      </button>
      <nav
        ref={menu}
        id="more-menu"
        className="more-menu"
        popover="auto"
        aria-label={t.more}
        // And again each time, since a restart of the server signs the clerk out.
        onToggle={({ newState }) => newState === 'open' && loadSession().then(setSession, () => {})}
      >
        <div>
          {!prefix && session?.offersSandboxes && <OwnVillageButton />}
          {session?.viewer === 'clerk' && (
            <Link to="/import" onClick={close}>
              {t.import}
            </Link>
          )}
          {session?.isClerk && <a href="/class">{t.class}</a>}
        </div>
        <div>
          {FORMATS.map((format) => (
            <a key={format} href={`${prefix}/api/export?format=${format}`} download onClick={close}>
              {t.downloads[format]}
            </a>
          ))}
        </div>
        <div>
          <XraySwitch />
          <a href={`${prefix}/graphql`}>{t.relayApi}</a>
          <a href={`${prefix}/plain/graphql`}>{t.plainApi}</a>
        </div>
        {session?.hasSignIn &&
          (session.isClerk ? (
            <form method="post" action={`/sign-out?next=${prefix}/`}>
              <button type="submit">{t.signOut}</button>
            </form>
          ) : (
            <div>
              <a href={`/sign-in?next=${encodeURIComponent(prefix + pathname + search)}`}>{t.signIn}</a>
            </div>
          ))}
      </nav>
    </>
  );
}
