import type { Pieces } from './text/pieces.ts';

/** For each list in a village file, the line on which each record starts, which a JSON parser does not tell. */
export function recordLines(json: Pieces): Map<string, number[]> {
  const lists = new Map<string, number[]>();
  let lines: number[] = [];
  let [line, depth, isInString, isEscaped] = [1, 0, false, false];
  // The last string outside any record. Before a list, it is the list's name.
  let key = '';
  for (const piece of json()) {
    for (let i = 0; i < piece.length; i++) {
      const character = piece[i];
      if (isInString) {
        isInString = isEscaped || character !== '"';
        isEscaped = !isEscaped && character === '\\';
        if (depth === 1) key += character;
      } else if (character === '"') {
        isInString = true;
        if (depth === 1) key = character;
      } else if (character === '[' && depth === 1) {
        lines = [];
        lists.set(JSON.parse(key), lines);
      } else if (character === '{') {
        if (++depth === 2) lines.push(line);
      } else if (character === '}') depth--;
      else if (character === '\n') line++;
    }
  }
  return lists;
}
