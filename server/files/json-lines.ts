import type { VillageRecords } from '../village/records.ts';
import type { Pieces } from './text/pieces.ts';

/** A string, a brace or a line end. A quote alone starts a string that ends in a later piece. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}\n"]/g;

/** The line on which each record of a village file starts, which a JSON parser does not tell. */
export function recordLines(json: Pieces, records: VillageRecords): Map<unknown, number> {
  const lines = new Map<unknown, number>();
  let list: Iterator<unknown> | undefined;
  let [line, depth, unfinished] = [1, 0, ''];
  for (const piece of json()) {
    const text = unfinished + piece;
    unfinished = '';
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
      if (token === '"') {
        unfinished = text.slice(index);
        break;
      }
      if (token === '\n') line++;
      else if (token === '}') depth--;
      else if (token === '{') {
        if (++depth === 2) lines.set(list?.next().value, line);
      } else if (depth === 1) list = Reflect.get(records, JSON.parse(token))?.values?.();
    }
  }
  return lines;
}
