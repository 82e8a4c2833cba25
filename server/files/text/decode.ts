import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { InputError, quoted } from '../../village/input-error.ts';
import type { Format } from '../formats.ts';
import type { Notes } from '../notes.ts';
import { decodeAnsel } from './ansel.ts';
import { decodeByGuess, refuseEncoding } from './guess-encoding.ts';

export interface Decoded {
  text: string;
  encoding: string;
}

/** Matched against a file's first bytes in hex: a byte order mark, or the zeros next to ASCII letters. */
const WIDE_ENCODINGS: [RegExp, string][] = [
  [/^(fffe0000|..000000..000000)/, 'utf-32le'],
  [/^(0000feff|000000..000000)/, 'utf-32be'],
  [/^(fffe|(?!00)..00..00)/, 'utf-16le'],
  [/^(feff|00(?!00)..00)/, 'utf-16be'],
];

const NOT_TEXT: [RegExp, string][] = [
  [/^504b0304/, 'a workbook or a zip archive. Save the sheet as CSV, or unzip the GEDCOM file'],
  [/^d0cf11e0/, "an Excel workbook or a program's own file. Save it as CSV or GEDCOM"],
  [/^1f8b/, 'compressed. Unpack it first'],
  [/^53514c69746520/, 'an SQLite database. Export it from the program that made it'],
  [/^(25504446|89504e47|ffd8ff)/, 'a PDF or a picture, not a village file, GEDCOM or CSV'],
];

/** GEDCOM's own names for encodings. */
const CHARACTER_SETS: Record<string, string> = {
  ansi: 'windows-1252',
  windows: 'windows-1252',
  'ibm windows': 'windows-1252',
  'iso-8859-1': 'windows-1252',
  latin1: 'windows-1252',
  ibmpc: 'cp437',
  msdos: 'cp850',
};

const START = 16 * 1024;
/** Text may have a few zero bytes by accident. */
const STRAY_ZEROS = 4;

const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

function byFirstBytes(bytes: Buffer, table: [RegExp, string][]) {
  const hex = bytes.toString('hex', 0, 8);
  return table.find(([pattern]) => pattern.test(hex))?.[1];
}

/** The start of a file, well enough decoded to tell what it is. */
export function peek(bytes: Uint8Array): string {
  const start = asBuffer(bytes).subarray(0, START);
  const kind = byFirstBytes(start, NOT_TEXT);
  if (kind) throw new InputError(`The file is ${kind}.`);
  const text = iconv.decode(start, byFirstBytes(start, WIDE_ENCODINGS) ?? 'utf-8');
  if (text.startsWith('\0') || text.split(/\0+/).length > STRAY_ZEROS)
    throw new InputError('The file is not text, so it is not a village file, GEDCOM or CSV.');
  return text;
}

function decodeAs(bytes: Buffer, encoding: string): Decoded | undefined {
  if (encoding === 'ansel') {
    const text = decodeAnsel(bytes);
    return text === undefined ? undefined : { text, encoding };
  }
  if (/^utf-?8$/.test(encoding) && !isUtf8(bytes)) return undefined;
  return { text: iconv.decode(bytes, encoding), encoding };
}

const isKnown = (encoding: string): boolean =>
  encoding === 'ansel' || (iconv.encodingExists(encoding) && !/^(hex|base64)$/.test(encoding));

function declaredEncoding(bytes: Buffer): string | undefined {
  const name = /^\s*1 +CHAR +(.+)/im.exec(peek(bytes))?.[1]?.trim().toLowerCase() ?? '';
  const encoding = CHARACTER_SETS[name] ?? name;
  return isKnown(encoding) && !/^(utf|unicode|ascii)/.test(encoding) ? encoding : undefined;
}

/** Some programs wrap a long GEDCOM line in the middle of a UTF-8 character. */
function rejoinCharacters(bytes: Buffer): Buffer {
  const mended = bytes.toString('latin1').replace(/([\r\n]{1,2}\d+ CONC )([\x80-\xbf]+)/g, '$2$1');
  return Buffer.from(mended, 'latin1');
}

function detect(bytes: Buffer, format: Format, notes: Notes): Decoded {
  // Other encodings are almost never valid UTF-8 by chance, so this overrides what a file declares.
  const unicode = decodeAs(bytes, byFirstBytes(bytes, WIDE_ENCODINGS) ?? 'utf-8');
  if (unicode) return unicode;
  if (format === 'json') return refuseEncoding(bytes);
  if (format === 'csv') return decodeByGuess(bytes, notes);
  const declared = declaredEncoding(bytes);
  return (
    decodeAs(rejoinCharacters(bytes), 'utf-8') ??
    (declared ? decodeAs(bytes, declared) : undefined) ??
    decodeByGuess(bytes, notes)
  );
}

function decodeAsAsked(bytes: Buffer, asked: string): Decoded {
  const encoding = CHARACTER_SETS[asked.toLowerCase()] ?? asked.toLowerCase();
  if (!isKnown(encoding))
    throw new InputError(`${quoted(asked)} is not an encoding. Try utf-8, windows-1252, macintosh or ansel.`);
  const decoded = decodeAs(bytes, encoding);
  if (!decoded) throw new InputError(`The file is not valid ${encoding} text.`);
  return decoded;
}

/** A file's text, with `\n` for every line end, and without the padding that old programs leave. */
export function decode(bytes: Uint8Array, format: Format, notes: Notes, asked?: string): Decoded {
  const buffer = asBuffer(bytes);
  const { text, encoding } = asked ? decodeAsAsked(buffer, asked) : detect(buffer, format, notes);
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return {
    text: text
      .slice(0, end)
      .replace(/^\ufeff+/, '')
      .replace(/\r\r\n|\r\n?/g, '\n'),
    encoding,
  };
}
