import iconv from 'iconv-lite';

/** A file's text, a piece at a time. As one string, it could take twice as much memory as the file. */
export type Pieces = () => Iterable<string>;

const PIECE_BYTES = 2 ** 20;

export const wholeText = (pieces: Pieces) => [...pieces()].join('');

export function isBlank(pieces: Pieces): boolean {
  for (const piece of pieces()) if (/\S/.test(piece)) return false;
  return true;
}

export function* decodeInPieces(bytes: Buffer, encoding: string): Generator<string> {
  const decoder = iconv.getDecoder(encoding);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    yield decoder.write(bytes.subarray(at, at + PIECE_BYTES));
  yield decoder.end() ?? '';
}

/** Where the run of `characters` at the end of `text` starts. */
function startOfLast(characters: string, text: string): number {
  let end = text.length;
  while (end > 0 && characters.includes(text.charAt(end - 1))) end--;
  return end;
}

const withLineFeeds = (text: string) => text.replace(/\r\r\n|\r\n?/g, '\n');

/** Gives `\n` for every line end, and drops byte order marks and the padding that old programs leave. */
export function* tidy(pieces: Iterable<string>): Generator<string> {
  let isFirst = true;
  // What may be padding, or half of a line end, waits for the next piece.
  let held = '';
  for (const given of pieces) {
    const piece = isFirst ? given.replace(/^\ufeff+/, '') : given;
    isFirst = false;
    const end = startOfLast('\0\x1a\r', piece);
    if (end > 0) {
      yield withLineFeeds(held + piece.slice(0, end));
      held = '';
    }
    held += piece.slice(end);
  }
  yield withLineFeeds(held.slice(0, startOfLast('\0\x1a', held)));
}
