import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { EncodingError } from '../import-errors.ts';
import type { Notes } from '../notes.ts';
import { type CodePage, OTHER_PAGES, WINDOWS_PAGES } from './code-pages.ts';
import type { Decoded } from './decode.ts';
import { type Reading, rankEncodings } from './rank-encodings.ts';

const ALL_PAGES = [...WINDOWS_PAGES, ...OTHER_PAGES];
const WORDS_READ = 300;
const CANDIDATES_SHOWN = 6;

/** How many bits likelier than the next a reading must be. Windows-1252 has the benefit of the doubt. */
const SURE_LEAD = 7;
/** Bits for each byte, above which even the best reading is nonsense. */
const NONSENSE = 9;

const BEYOND_ASCII = /[\x80-\xff]/;
/** The second byte of a character may be ASCII, from "@" on. */
const WORD = /[@-\xff]{1,40}/g;

// Until they are decoded, lines are held with a character for each byte.
const linesOf = (bytes: Buffer) => bytes.toString('latin1').split(/\r\r\n|\r\n?|\n/);
const bytesOf = (line: string) => Buffer.from(line, 'latin1');
const isInDoubt = (line: string) => BEYOND_ASCII.test(line) && !isUtf8(bytesOf(line));

/** The words around a line's first byte that is not ASCII. */
function sampleOf(line: string, encoding: string): string {
  const at = line.search(BEYOND_ASCII);
  const sample = iconv.decode(bytesOf(line.slice(Math.max(0, at - 15), at + 80)), encoding);
  return sample
    .slice(0, 40)
    .toWellFormed()
    .replace(/\p{Cc}/gu, ' ');
}

/** The first different words that are not UTF-8, each with the index of its line. */
function wordsInDoubt(lines: string[]): Map<string, number> {
  const words = new Map<string, number>();
  for (const [index, line] of lines.entries()) {
    if (!isInDoubt(line)) continue;
    for (const [word] of line.matchAll(WORD)) {
      if (BEYOND_ASCII.test(word) && !words.has(word)) words.set(word, index);
      if (words.size === WORDS_READ) return words;
    }
  }
  return words;
}

/** Shows a line on which the two likeliest readings differ. */
function ask(lines: string[], words: Map<string, number>, readings: Reading[]): never {
  const differing = readings[0]?.words.findIndex((word, at) => word !== readings[1]?.words[at]) ?? 0;
  const [word, index] = [...words][differing] ?? ['', 0];
  const line = lines[index] ?? '';
  const before = line.slice(0, line.indexOf(word));
  const shown = BEYOND_ASCII.test(before) && before.length > 15 ? line.slice(before.length) : line;
  const candidates = readings
    .slice(0, CANDIDATES_SHOWN)
    .map(({ page: { encoding } }) => ({ encoding, sample: sampleOf(shown, encoding) }));
  throw new EncodingError(index + 1, candidates);
}

export function refuseEncoding(bytes: Buffer): never {
  const lines = linesOf(bytes);
  const words = wordsInDoubt(lines);
  return ask(lines, words, rankEncodings([...words.keys()].map(bytesOf), ALL_PAGES));
}

/** A file that was pasted together may be UTF-8 in part. A pair of bytes can also be so by chance. */
const isPastedUtf8 = (line: string, { everyday }: CodePage) =>
  isUtf8(bytesOf(line)) && (!everyday || /[\xe0-\xef]/.test(line));

/** Reads a file in its likeliest code page, or asks if two are close. `isAnsi` means one of Windows's. */
export function decodeByGuess(bytes: Buffer, notes: Notes, isAnsi = false): Decoded {
  const lines = linesOf(bytes);
  const words = wordsInDoubt(lines);
  const readings = rankEncodings([...words.keys()].map(bytesOf), isAnsi ? WINDOWS_PAGES : ALL_PAGES);
  const [{ page, cost }, next] = readings as [Reading, Reading?];
  const lead = (next?.cost ?? Infinity) - cost;
  const isUsual = page === WINDOWS_PAGES[0];
  const isAsDeclared = isAnsi && isUsual;
  const isNonsense = !isAsDeclared && cost > NONSENSE * [...words.keys()].join(' ').length + 15;
  if (isNonsense || (!isUsual && lead < SURE_LEAD)) ask(lines, words, readings);

  const { encoding } = page;
  const decoded = lines.map((line, index) => {
    if (!BEYOND_ASCII.test(line)) return line;
    if (isPastedUtf8(line, page)) return bytesOf(line).toString();
    if (!isAsDeclared || lead < SURE_LEAD / 2)
      notes.add('guessedEncoding', index + 1, sampleOf(line, encoding));
    return iconv.decode(bytesOf(line), encoding);
  });
  return { pieces: () => [decoded.join('\n')], encoding };
}
