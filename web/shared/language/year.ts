const ERAS = { en: { before: 'BC', after: 'AD' }, cy: { before: 'CC', after: 'OC' } };

type Era = keyof typeof ERAS;

/** "1861", or for a negative year "44 BC". */
export function yearIn(language: Era, year: number): string {
  return year < 0 ? `${-year} ${ERAS[language].before}` : String(year);
}

/** "1901–1975", "100–44 BC" or "63 BC–AD 14", with a question mark for an end that is not known. */
export function yearsIn(language: Era, from: number | null | undefined, to: number | null | undefined) {
  const show = (year: typeof from) => (year == null ? '?' : yearIn(language, year));
  if (from == null || to == null || from >= 0) return `${show(from)}–${show(to)}`;
  return to < 0 ? `${-from}–${show(to)}` : `${show(from)}–${ERAS[language].after} ${to}`;
}
