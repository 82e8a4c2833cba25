import { parsePath } from 'react-router';

/** The screens that can show a past year: the map, a street, a house and a person. */
const DATED = /^\/((streets|houses|people)\/\d+\/?)?$/;

/** The year in an address, such as `/?year=1851`. Null means the present, as does anything that is no year. */
export function pastYear(search: URLSearchParams): number | null {
  const text = search.get('year') ?? '';
  return /^-?\d{1,4}$/.test(text) ? Number(text) : null;
}

/** For a screen that can show a past year. GraphQL cannot test a variable for null, hence `isPast`. */
export function yearVariables(search: URLSearchParams) {
  const year = pastYear(search);
  return { year, isPast: year !== null };
}

export const showsYears = (pathname: string) => DATED.test(pathname);

/** The same address in another year, if its screen can show one. */
export function inYear(to: string, year: number | null): string {
  const { pathname = '', search, hash = '' } = parsePath(to);
  if (!showsYears(pathname)) return to;
  const params = new URLSearchParams(search);
  if (year === null) params.delete('year');
  else params.set('year', String(year));
  return `${pathname}${`?${params}`.replace(/^\?$/, '')}${hash}`;
}
