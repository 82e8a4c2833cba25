import type { VillageRecords } from '../village/records.ts';

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}\n]/g;

/** The line on which each record of a village file starts, which `JSON.parse` does not tell. */
export function recordLines(json: string, records: VillageRecords): Map<unknown, number> {
  const lines = new Map<unknown, number>();
  let list: Iterator<unknown> | undefined;
  let [line, depth] = [1, 0];
  for (const [token] of json.matchAll(TOKEN)) {
    if (token === '\n') line++;
    else if (token === '}') depth--;
    else if (token === '{') {
      if (++depth === 2) lines.set(list?.next().value, line);
    } else if (depth === 1) list = Reflect.get(records, JSON.parse(token))?.values?.();
  }
  return lines;
}
