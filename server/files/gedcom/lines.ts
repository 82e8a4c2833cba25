import type { Source } from '../report.ts';

// We parse GEDCOM ourselves. The published parsers build the whole file's tree, stop at the first bad line
// and keep no line numbers, and an import can accept none of that.

/** A line, with the lines under it. */
export interface Entry {
  tag: string;
  /** Such as "@I1@", on a record that others point to. */
  xref?: string;
  value: string;
  line: number;
  children: Entry[];
}

const LINE = /^\s*(\d{1,2})\s+(?:(@[^@]+@)\s+)?(\w+)(?:\s(.*))?$/s;

export const all = (entry: Entry | undefined, ...tags: string[]) =>
  entry?.children.filter(({ tag }) => tags.includes(tag)) ?? [];

export const first = (entry: Entry | undefined, tag: string) =>
  entry?.children.find((child) => child.tag === tag);

export const valueAt = (entry: Entry | undefined, tag: string) => first(entry, tag)?.value.trim() ?? '';

/** The events that happened: some programs write "DEAT N" or "DIV N" for one that did not. */
export const events = (entry: Entry, ...tags: string[]) =>
  all(entry, ...tags).filter(({ value }) => !/^no?$/i.test(value.trim()));

/** The date phrase for an event that happened, at an unknown time. */
export const NO_DATE = '(unknown)';

/** GEDCOM 7 puts a date that fits no calendar under PHRASE. */
export function dateOf(event: Entry | undefined): string {
  const date = valueAt(event, 'DATE') || valueAt(first(event, 'DATE'), 'PHRASE');
  return date === NO_DATE ? '' : date;
}

/** The file's records, one at a time, with continued lines joined. */
export function* readEntries({ text, notes, progress }: Source): Generator<Entry> {
  const open: { level: number; entry: Entry }[] = [];
  let line = 0;
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    if (++line % 10_000 === 0) progress?.(end, text.length);
    const written = text.slice(start, end);
    const [, digits, xref, name, value = ''] = LINE.exec(written) ?? [];
    const level = Number(digits);
    if (name === undefined || (level > 0 && open.length === 0)) {
      if (written.trim()) notes.add('unreadLine', line, written);
      continue;
    }

    if (level === 0 && open[0]) yield open[0].entry;
    while ((open.at(-1)?.level ?? -1) >= level) open.pop();
    const parent = open.at(-1)?.entry;
    const tag = name.toUpperCase();
    if (parent && (tag === 'CONC' || tag === 'CONT')) {
      parent.value += tag === 'CONT' ? `\n${value}` : value;
      continue;
    }
    const entry = { tag, xref, value, line, children: [] };
    parent?.children.push(entry);
    open.push({ level, entry });
  }
  if (open[0]) yield open[0].entry;
}
