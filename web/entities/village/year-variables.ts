import { pastYear } from './year.ts';

/** For a screen that can show a past year. GraphQL cannot test a variable for null, hence `isPast`. */
export function yearVariables(search: URLSearchParams) {
  const year = pastYear(search);
  return { year, isPast: year !== null };
}
