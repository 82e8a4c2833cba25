import { parseChunked } from '@discoveryjs/json-ext';
import { FileError } from './import-errors.ts';
import { type Pieces, wholeText } from './text/pieces.ts';

function parseWhole(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = (error instanceof Error ? error.message : String(error)).replace(/\p{Cc}+/gu, ' ');
    const [cause = '', at] = message.split(/ at position (\d+)/);
    // An editor shows lines, not positions.
    throw new FileError('notJson', at ? text.slice(0, Number(at)).split('\n').length : undefined, cause);
  }
}

/**
 * Like `JSON.parse`, but the text of a good file is never all in memory. In a file of several pieces, it may
 * overlook a spare comma before a closing bracket.
 */
export async function parseJson(pieces: Pieces): Promise<unknown> {
  // `parseChunked` returns the start of a file that is cut short, but calls `onRootValue` only for a whole one.
  const values: unknown[] = [];
  const count = await parseChunked(pieces, { onRootValue: (value) => values.push(value) }).catch(() => 0);
  // Its errors describe a piece, so `JSON.parse` is asked what is wrong with the file.
  return count === 1 ? values[0] : parseWhole(wholeText(pieces));
}
