import { useEffect, useRef, useState } from 'react';
import { useLocation } from 'react-router';
import { prefix } from '../shared/browser/prefix.ts';
import { loadSession, type Session } from '../shared/browser/session.ts';
import { IconButton } from '../shared/ui/IconButton.tsx';
import { Link } from '../shared/ui/Link.tsx';
import { OwnVillageButton } from '../teaching/sandbox/OwnVillageButton.tsx';
import { XraySwitch } from '../teaching/xray/XraySwitch.tsx';
import { useMessages } from './messages.ts';

const FORMATS = ['json', 'gedcom', 'csv'] as const;

interface Props {
  isOpen: boolean;
  setOpen(isOpen: boolean): void;
}

/** The links that the header has no room for. It is not a `popover`, which Safari 16 and Firefox 114 lack. */
export function MoreMenu({ isOpen, setOpen }: Props) {
  const t = useMessages();
  const { pathname, search } = useLocation();
  const button = useRef<HTMLButtonElement>(null);
  const [session, setSession] = useState<Session>();
  const close = () => setOpen(false);

  // Loaded before the menu first opens, so that its items do not move under the pointer.
  useEffect(() => {
    loadSession().then(setSession, () => {});
  }, []);

  useEffect(() => {
    if (!isOpen) return;
    // Again on each opening, because a restart of the server signs the clerk out.
    loadSession().then(setSession, () => {});

    function dismiss(event: PointerEvent | KeyboardEvent) {
      const isInside = (event.target as Element).closest('#more-menu, [aria-controls=more-menu]');
      if ('key' in event ? event.key !== 'Escape' : isInside) return;
      setOpen(false);
      if (isInside) button.current?.focus();
    }
    const listening = new AbortController();
    for (const type of ['pointerdown', 'keydown'] as const)
      addEventListener(type, dismiss, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [isOpen, setOpen]);

  return (
    <>
      <IconButton
        icon="menu"
        ref={button}
        label={t.more}
        aria-controls="more-menu"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      />
      <nav id="more-menu" className="more-menu card" hidden={!isOpen} aria-label={t.more}>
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
