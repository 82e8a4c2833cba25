/** The standard's field sizes, in characters. */
export const SIZE = { name: 120, namePiece: 90, suffix: 30, occupation: 90, place: 120, addressLine: 60 };
/** Up to 56 characters, which fit in a line even at four bytes each. If it can, it avoids ending next to a space. */
const PIECE = /.{1,56}(?<! )(?! )|.{1,56}(?<! )|.{1,56}/gsu;

export const line = (level: number, tag: string, value?: string | number) =>
  `${level} ${tag}${value === undefined ? '' : ` ${value}`}\r\n`;

const escaped = (text: string) => text.replaceAll('@', '@@');

/** Escapes text and cuts it to a field's size. Bytes are limited too, since many programs count a line's 255 in bytes. */
export function fit(text: string, size: number): string {
  const value = escaped(text.trim());
  if (value.length <= size && Buffer.byteLength(value) <= 2 * size) return value;
  return fit([...text].slice(0, Math.min(size, [...text].length - 1)).join(''), size);
}

/** The standard does not allow CONC under a name, so a name that is cut follows in full in `_FULL` lines. */
export function textLines(
  level: number,
  tag: string,
  text: string | null | undefined,
  size = SIZE.name,
): string {
  const whole = text?.trim();
  if (!whole) return '';
  const value = fit(whole, size);
  const pieces = value === escaped(whole) ? [] : (whole.match(PIECE) ?? []);
  return line(level, tag, value) + pieces.map((piece) => line(level + 1, '_FULL', escaped(piece))).join('');
}

/** One line if it fits, and otherwise a line for each part, up to the standard's four. */
export function addressLines(text: string): string {
  const parts = fit(text, SIZE.addressLine) === escaped(text) ? [text] : text.split(', ');
  const values = parts.map((part) => fit(part, SIZE.addressLine)).filter(Boolean);
  return values
    .slice(0, 4)
    .map((value, i) => (i === 0 ? line(2, 'ADDR', value) : line(3, 'CONT', value)))
    .join('');
}

/** A note, with CONT for a new line and CONC for more of a long one. A tab is not allowed, so `_TAB` says where one was. */
export function noteLines(text: string): string {
  const lines = text.split('\n').flatMap((whole, i) =>
    (whole.replaceAll('\t', ' ').match(PIECE) ?? [undefined]).map((piece, j) => {
      const value = piece && escaped(piece);
      return i + j === 0 ? line(1, 'NOTE', value) : line(2, j === 0 ? 'CONT' : 'CONC', value);
    }),
  );
  return lines.join('') + Array.from(text.matchAll(/\t/g), ({ index }) => line(2, '_TAB', index)).join('');
}

const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');

/** "9 FEB 1831" or "0044 B.C.". `date` is the same date in ISO 8601, if more than its year is known. */
export function dateText(year: number, date = ''): string {
  const [, month, day] = /\d-(\d\d)(?:-(\d\d))?$/.exec(date) ?? [];
  const digits = String(Math.abs(year)).padStart(4, '0');
  return [day && Number(day), MONTHS[Number(month) - 1], digits, year < 0 && 'B.C.']
    .filter(Boolean)
    .join(' ');
}

/** The calendar has no year 0, and no months before it, so such a date is written as a phrase. */
export const dateLine = (text: string) =>
  line(2, 'DATE', /\b0000|^(\d+ )?[A-Z]{3} \d+ B/.test(text) ? `(${text})` : text);
