import { useState } from 'react';
import { graphql, useFragment } from 'react-relay';
import { useLocation } from 'react-router';
import { useFindPresent } from '../entities/portrait/present.ts';
import icon from '../icon.svg';
import { SearchButton } from '../screens/search/SearchButton.tsx';
import { prefix } from '../shared/browser/prefix.ts';
import { LanguageSwitch } from '../shared/language/LanguageSwitch.tsx';
import { useMessages } from '../shared/language/language.ts';
import { Link } from '../shared/ui/Link.tsx';
import { SandboxStrip } from '../teaching/sandbox/SandboxStrip.tsx';
import { XraySwitch } from '../teaching/xray/XraySwitch.tsx';
import type { Header_query$key } from './__generated__/Header_query.graphql.ts';
import { MoreMenu } from './MoreMenu.tsx';
import { messages } from './messages.ts';

const SECTIONS = [
  ['/', 'map'],
  ['/streets', 'streets'],
  ['/people', 'people'],
  ['/related', 'related'],
  ['/chronicle', 'chronicle'],
] as const;

/** The `aria-current` of a section's link. A house's screen counts as part of Streets. */
function markOf(section: string, pathname: string) {
  if (pathname === section) return 'page';
  return pathname.replace(/^\/houses/, '/streets').startsWith(`${section}/`) || undefined;
}

export function Header({ query }: { query: Header_query$key }) {
  const t = useMessages(messages);
  const { pathname } = useLocation();
  const [isMenuOpen, setMenuOpen] = useState(false);
  const village = useFragment(
    graphql`
      fragment Header_query on Query {
        villageName
        ...present_query
      }
    `,
    query,
  );
  useFindPresent(village);

  return (
    <header className="masthead" data-menu-open={isMenuOpen || undefined}>
      {prefix && <SandboxStrip />}
      <Link to="/" className="village-name">
        <img src={icon} alt="" width={30} height={30} />
        <span>{village.villageName}</span>
      </Link>
      <nav aria-label={t.sections}>
        {SECTIONS.map(([path, name]) => (
          <Link key={path} to={path} aria-current={markOf(path, pathname)}>
            {t[name]}
          </Link>
        ))}
        <Link to="/workshop" className="to-workshop" aria-current={markOf('/workshop', pathname)}>
          {t.workshop}
        </Link>
      </nav>
      <div className="masthead-tools">
        <SearchButton />
        <XraySwitch />
        <LanguageSwitch />
        <MoreMenu isOpen={isMenuOpen} setOpen={setMenuOpen} />
      </div>
    </header>
  );
}
