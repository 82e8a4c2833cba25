// A date is ISO 8601 text, as far as it is known: "1902", "1902-11" or "1902-11-03". Its year is
// numbered like any other year here, so 44 BC is "-0044".

const DATE = /^(-?\d{4})(?:-(\d\d)(?:-(\d\d))?)?$/;

/** Whether the text has that form, and the Gregorian calendar has such a month and day. */
export function isDate(text: string): boolean {
  const [, year, month = '01', day = '01'] = DATE.exec(text) ?? [];
  if (year === undefined || year === '-0000') return false;
  // `Date` carries a day or a month that is out of range into the next, or the one before.
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  return date.getUTCMonth() === Number(month) - 1;
}

export const yearOfDate = (date: string) => Number.parseInt(date, 10);

/** Whether one date is certainly before another. "1902" is neither before nor after "1902-11". */
export function isBefore(one: string, other: string): boolean {
  const years = yearOfDate(one) - yearOfDate(other);
  return years === 0 ? one < other && !other.startsWith(one) : years < 0;
}

/** A date is stored only if it says more than its year, so that each fact has one form. */
export const beyondYear = (date: string | null) => (date && /\d-/.test(date) ? date : null);

/** The date that a stored date and year stand for. */
export function dateOf(date: string | null, year: number | null): string | null {
  if (date !== null || year === null) return date;
  return (year < 0 ? '-' : '') + String(Math.abs(year)).padStart(4, '0');
}

type Life = { [Key in 'birthYear' | 'deathYear']?: number } & { [Key in 'birthDate' | 'deathDate']?: string };

/** A person's record as it is stored: with the year of each date, and no date that is only a year. */
export function withYears<Person extends Life>(person: Person): Person {
  const isStored = (date?: string, year?: number) => !date || (beyondYear(date) && yearOfDate(date) === year);
  // Most are so already, and a copy of each would double a town's memory.
  if (isStored(person.birthDate, person.birthYear) && isStored(person.deathDate, person.deathYear))
    return person;
  const stored = { ...person };
  for (const event of ['birth', 'death'] as const) {
    const date = person[`${event}Date`];
    if (!date) continue;
    stored[`${event}Year`] = yearOfDate(date);
    if (!beyondYear(date)) delete stored[`${event}Date`];
  }
  return stored;
}
