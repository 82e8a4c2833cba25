import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Format } from '../formats.ts';
import { FileError } from '../import-errors.ts';
import type { Notes } from '../notes.ts';
import { decodeAnsel } from './ansel.ts';
import { decodeByGuess, refuseEncoding } from './guess-encoding.ts';
import { decodeInPieces, type Pieces, tidy } from './pieces.ts';

export interface Decoded {
  pieces: Pieces;
  encoding: string;
}

/** Matched against a file's first bytes in hex: a byte order mark, or the zeros next to ASCII letters. */
const WIDE_ENCODINGS: [RegExp, string][] = [
  [/^(fffe0000|..000000..000000)/, 'utf-32le'],
  [/^(0000feff|000000..000000)/, 'utf-32be'],
  [/^(fffe|(?!00)..00..00)/, 'utf-16le'],
  [/^(feff|00(?!00)..00)/, 'utf-16be'],
];

const OTHER_DOCUMENTS: [RegExp, string][] = [
  [/^d0cf11e0/, 'Excel 97–2003 (.xls)'],
  [/^53514c69746520/, 'SQLite'],
  [/^25504446/, 'PDF'],
  [/^89504e47/, 'PNG'],
  [/^ffd8ff/, 'JPEG'],
];

const OTHER_ARCHIVES: [RegExp, string][] = [
  [/^1f8b/, 'gzip'],
  [/^377abcaf/, '7-Zip'],
  [/^526172211a/, 'RAR'],
];

/** GEDCOM's own names for encodings. */
const CHARACTER_SETS: Record<string, string> = {
  'iso-8859-1': 'windows-1252',
  latin1: 'windows-1252',
  ibmpc: 'cp437',
  msdos: 'cp850',
};

/** Whichever code page the author's Windows used. */
const ANSI = /^(ansi|(ibm[ _])?windows)$/;

const START = 16 * 1024;
/** Text may have a few zero bytes by accident. */
const STRAY_ZEROS = 4;

function byFirstBytes(bytes: Buffer, table: [RegExp, string][]) {
  const hex = bytes.toString('hex', 0, 8);
  return table.find(([pattern]) => pattern.test(hex))?.[1];
}

function refuseOtherFiles(bytes: Buffer) {
  const [document, archive] = [byFirstBytes(bytes, OTHER_DOCUMENTS), byFirstBytes(bytes, OTHER_ARCHIVES)];
  // An .xlsx with a password is kept inside the older format.
  if (document && bytes.includes('EncryptedPackage', 0, 'utf16le')) throw new FileError('password');
  if (document) throw new FileError('otherDocument', document);
  if (archive) throw new FileError('otherArchive', archive);
}

/** The start of a file, well enough decoded to tell what it is. */
export function peek(bytes: Buffer): string {
  const start = bytes.subarray(0, START);
  refuseOtherFiles(bytes);
  const text = iconv.decode(start, byFirstBytes(start, WIDE_ENCODINGS) ?? 'utf-8');
  if (text.startsWith('\0') || text.split(/\0+/).length > STRAY_ZEROS) throw new FileError('notText');
  // Some websites give these the name .xls.
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text)) throw new FileError('otherDocument', 'HTML/XML');
  return text;
}

function decodeAs(bytes: Buffer, encoding: string): Decoded | undefined {
  if (encoding === 'ansel') {
    const text = decodeAnsel(bytes);
    return text === undefined ? undefined : { pieces: () => [text], encoding };
  }
  if (/^utf-?8$/.test(encoding) && !isUtf8(bytes)) return undefined;
  return { pieces: () => decodeInPieces(bytes, encoding), encoding };
}

const isKnown = (encoding: string): boolean =>
  encoding === 'ansel' || (iconv.encodingExists(encoding) && !/^(hex|base64)$/.test(encoding));

function declaredEncoding(name: string): string | undefined {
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
  const name = /^\s*1 +CHAR +(.+)/im.exec(peek(bytes))?.[1]?.trim().toLowerCase() ?? '';
  const declared = declaredEncoding(name);
  return (
    decodeAs(rejoinCharacters(bytes), 'utf-8') ??
    (declared ? decodeAs(bytes, declared) : undefined) ??
    decodeByGuess(bytes, notes, ANSI.test(name))
  );
}

function decodeAsAsked(bytes: Buffer, asked: string): Decoded {
  const name = asked.toLowerCase();
  const encoding = ANSI.test(name) ? 'windows-1252' : (CHARACTER_SETS[name] ?? name);
  if (!isKnown(encoding)) throw new FileError('notAnEncoding', asked);
  const decoded = decodeAs(bytes, encoding);
  if (!decoded) throw new FileError('wrongEncoding', encoding);
  return decoded;
}

/** A file's text, with `\n` for every line end, and without the padding that old programs leave. */
export function decode(bytes: Buffer, format: Format, notes: Notes, asked?: string): Decoded {
  const { pieces, encoding } = asked ? decodeAsAsked(bytes, asked) : detect(bytes, format, notes);
  return { pieces: () => tidy(pieces()), encoding };
}
