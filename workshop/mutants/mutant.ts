/** Replaces the text from `start` to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** One small change to a solution. */
export interface Mutation {
  /** Says what changed. It has no line number, so it stays the same when other lines are edited. */
  label: string;
  edits: Edit[];
}

const LONGEST = 44;

/** Code on one line, cut short, for a label. */
export function excerpt(code: string): string {
  const line = code.replace(/\s+/g, ' ').trim();
  return line.length > LONGEST ? `${line.slice(0, LONGEST)}…` : line;
}

export const applyEdits = (source: string, edits: Edit[]) =>
  edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), source);

/** The mutated texts, by label. Repeats of a text are dropped, and repeats of a label are numbered. */
export function mutatedTexts(source: string, mutations: Mutation[]): Map<string, string> {
  const texts = new Map<string, string>();
  const seen = new Set([source]);
  for (const { label, edits } of mutations) {
    const text = applyEdits(source, edits);
    if (seen.has(text)) continue;
    seen.add(text);
    let unique = label;
    for (let count = 2; texts.has(unique); count++) unique = `${label} (${count})`;
    texts.set(unique, text);
  }
  return texts;
}
