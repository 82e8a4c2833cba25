import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { EncodingError } from '../import-errors.ts';
import type { Notes } from '../notes.ts';
import type { Decoded } from './decode.ts';

const DEFAULT_ENCODING = 'windows-1252';
const CANDIDATES = [DEFAULT_ENCODING, 'macintosh', 'cp850', 'windows-1250', 'windows-1251'];

/** What another code page looks like when read as Windows-1252: "Si‰n", "RenŽe", "Èâàí". */
const GARBLED = /\p{L}[‚ƒ„†‡ˆ‰‹˜›¡¢¤¥¦§¨ª¬¯±³µ¶¸¹¼¾¿×÷\ufffd]\p{L}|[a-z][ŠŒŽŸƒ‚‰ˆ\ufffd]|[À-ÿ]{4}/u;

const linesOf = (bytes: Buffer) => bytes.toString('latin1').split(/\r\n?|\n/);
const bytesOf = (line: string) => Buffer.from(line, 'latin1');

/** The words around a line's first byte that is not ASCII. */
function sampleOf(line: string, encoding: string): string {
  const at = line.search(/[\x80-\xff]/);
  const sample = iconv.decode(bytesOf(line.slice(Math.max(0, at - 15), at + 25)), encoding);
  return sample.replace(/\p{Cc}/gu, ' ');
}

function refuseLine(line: string, index: number): never {
  throw new EncodingError(
    `Line ${index + 1} is not UTF-8, and the file does not say what it is. Save it as UTF-8, or name its encoding.`,
    CANDIDATES.map((encoding) => ({ encoding, sample: sampleOf(line, encoding) })),
  );
}

export function refuseEncoding(bytes: Buffer): never {
  const lines = linesOf(bytes);
  const index = lines.findIndex((line) => !isUtf8(bytesOf(line)));
  return refuseLine(lines[index] ?? '', index);
}

/** Line by line, because a file that was pasted together may be UTF-8 in part. */
export function decodeByGuess(bytes: Buffer, notes: Notes): Decoded {
  const lines = linesOf(bytes).map((line, index) => {
    if (!/[\x80-\xff]/.test(line)) return line;
    if (isUtf8(bytesOf(line))) return bytesOf(line).toString();
    const text = iconv.decode(bytesOf(line), DEFAULT_ENCODING);
    if (GARBLED.test(text)) refuseLine(line, index);
    notes.add('guessedEncoding', index + 1, sampleOf(line, DEFAULT_ENCODING));
    return text;
  });
  return { text: lines.join('\n'), encoding: DEFAULT_ENCODING };
}
