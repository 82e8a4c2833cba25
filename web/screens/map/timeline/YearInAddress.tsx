import { useEffect } from 'react';
import { useLocation, useNavigate, useNavigation } from 'react-router';
import { useYear } from '../../../entities/village/context.ts';
import { inYear } from '../../../entities/village/year.ts';

/** Browsers refuse a page that changes its address many times a second. */
const DEBOUNCE_MS = 200;

/** Writes the year on screen into the address, in place of the last, so that Back does not go year by year. */
export function YearInAddress() {
  const navigate = useNavigate();
  const { pathname, search } = useLocation();
  const to = inYear(pathname + search, useYear());
  // To navigate now would cancel a navigation that is under way.
  const isNeeded = useNavigation().state === 'idle' && to !== pathname + search;

  useEffect(() => {
    if (!isNeeded) return;
    // The map has this year already, so the route's loader need not run.
    const options = { replace: true, preventScrollReset: true, defaultShouldRevalidate: false };
    const timer = setTimeout(() => navigate(to, options), DEBOUNCE_MS);
    return () => clearTimeout(timer);
  }, [isNeeded, to, navigate]);
  return null;
}
