import { use, useState } from 'react';
import { useLocation } from 'react-router';
import { VillageContext } from '../entities/village/context.ts';
import icon from '../icon.svg';
import { SearchButton } from '../screens/search/SearchButton.tsx';
import { prefix } from '../shared/browser/prefix.ts';
import { LanguageSwitch } from '../shared/language/LanguageSwitch.tsx';
import { Link } from '../shared/ui/Link.tsx';
import { SandboxStrip } from '../teaching/sandbox/SandboxStrip.tsx';
import { XraySwitch } from '../teaching/xray/XraySwitch.tsx';
import { MoreMenu } from './MoreMenu.tsx';
import { useMessages } from './messages.ts';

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

export function Header() {
  const t = useMessages();
  const { pathname } = useLocation();
  const [isMenuOpen, setMenuOpen] = useState(false);
  const village = use(VillageContext);

  return (
    <header className="masthead" data-menu-open={isMenuOpen || undefined}>
      {prefix && <SandboxStrip />}
      <Link to="/" className="village-name">
        <img src={icon} alt="" width={30} height={30} />
        <span>{village.name}</span>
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
