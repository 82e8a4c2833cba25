import { Link, useLocation } from 'react-router';
import { useYear } from './context.ts';
import { useMessages } from './messages.ts';
import { inYear } from './year.ts';
import './village.css';

/** In a past year, says which it is and that it cannot be changed. */
export function PastNotice({ hasLink = true }: { hasLink?: boolean }) {
  const t = useMessages();
  const year = useYear();
  const { pathname, search } = useLocation();
  if (year === null) return null;
  return (
    <p className="past-notice">
      {/* The router's own link, because ours would keep the year. */}
      {t.past(year)} {hasLink && <Link to={inYear(pathname + search, null)}>{t.toPresent}</Link>}
    </p>
  );
}
