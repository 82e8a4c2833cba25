import type { Source } from '../source.ts';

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
  /** Whether the value is an xref. */
  isPointer: boolean;
  /** The report counts each entry that is neither read nor reported already. */
  isRead: boolean;
  isReported: boolean;
}

/** DOS ends a file with a control character, which joining leaves at the start of a line. */
const LINE = /^[\s\p{Cc}]*(\d{1,2})\s+(?:(@[^@]+@)\s+)?(\w+)(?:\s(.*))?$/su;
const POINTER = /^@[^@#\s][^@]*@\s*$/;
/** A file with no line end after its last line, joined to another. */
const JOIN = /^0 TRLR\W*(?=0 HEAD)/;

export const all = (entry: Entry | undefined, ...tags: string[]) =>
  entry?.children.filter(({ tag }) => tags.includes(tag)) ?? [];

export const first = (entry: Entry | undefined, tag: string) =>
  entry?.children.find((child) => child.tag === tag);

export const valueAt = (entry: Entry | undefined, tag: string) => first(entry, tag)?.value.trim() ?? '';

/** Marks an entry as read, with the lines under it that have these tags. */
export function use<Found extends Entry | undefined>(entry: Found, ...tags: string[]): Found {
  if (entry) for (const read of [entry, ...all(entry, ...tags)]) read.isRead = true;
  return entry;
}

export const isNo = (value: string) => /^(n|no|0|false|nein|nee|nej|non)$/i.test(value.trim());

/** RootsMagic and Family Historian can mark a fact as untrue. */
const isRejected = (event: Entry) =>
  /disproven/i.test(valueAt(event, '_PROOF')) || first(first(event, '_FLGS'), '__REJECTED') !== undefined;

/** The events that happened: some programs write "DEAT N" or "DIV N" for one that did not. */
export const events = (entry: Entry, ...tags: string[]) =>
  all(entry, ...tags).filter((event) => !isNo(event.value) && !isRejected(event));

/** Whether an event says nothing. A form that was not filled in may leave a date of "00.00.0000". */
export const isEmpty = ({ value, children }: Entry): boolean =>
  !/[^\s0.,/_-]/.test(value) &&
  children.every((child) => /^(_|RIN|UID|TYPE|CHAN|RESN|SDATE)/.test(child.tag) || isEmpty(child));

/** The date phrase for an event that happened, at an unknown time. */
export const NO_DATE = '(unknown)';

/** GEDCOM 7 puts a date that fits no calendar under PHRASE. */
export function dateOf(event: Entry | undefined): string {
  const date = valueAt(event, 'DATE') || valueAt(first(event, 'DATE'), 'PHRASE');
  return date === NO_DATE ? '' : date;
}

/**
 * The file's records, one at a time, with continued lines joined. Files that are joined end to end each
 * have their own ids, so the second one's "@I1@" becomes "@I1@ (2)".
 */
export function* readEntries({ text, notes, progress }: Source): Generator<Entry> {
  const open: { level: number; entry: Entry }[] = [];
  const hasCapitalTags = text.includes(' INDI');
  let line = 0;
  let [file, scope] = [1, ''];
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    if (++line % 10_000 === 0) progress?.(end, text.length);
    const written = text.slice(start, end).replace(JOIN, '');
    const [, digits, xref, name, value = ''] = LINE.exec(written) ?? [];
    const level = Number(digits);
    const above = open.at(-1)?.entry;
    // MyHeritage leaves a note's line ends in it, with no CONT. Such a line may start "2 sons".
    const isInNote = above?.tag === 'NOTE' && !above.isPointer;
    const isProse = isInNote && hasCapitalTags && /^[^_][a-z]/.test(name ?? '');
    if (name === undefined || isProse || (level > 0 && open.length === 0)) {
      if (isInNote && written.trim()) above.value += `\n${written}`;
      else if (/[^\s\p{Cc}]/u.test(written)) notes.add('unreadLine', line, written);
      continue;
    }

    const previous = open[0]?.entry;
    if (level === 0 && previous) yield previous;
    while ((open.at(-1)?.level ?? -1) >= level) open.pop();
    const parent = open.at(-1)?.entry;
    const tag = name.toUpperCase();
    if (parent && (tag === 'CONC' || tag === 'CONT')) {
      parent.value += tag === 'CONT' ? `\n${value}` : value;
      continue;
    }
    if (level === 0 && previous && (tag === 'HEAD' || (xref && previous.tag === 'TRLR'))) {
      scope = ` (${++file})`;
      notes.add('joinedFiles', line);
    }
    const isPointer = POINTER.test(value);
    const entry = {
      tag,
      xref: xref && xref + scope,
      value: isPointer ? value.trim() + scope : value,
      line,
      children: [],
      isPointer,
      isRead: false,
      isReported: false,
    };
    parent?.children.push(entry);
    open.push({ level, entry });
  }
  if (open[0]) yield open[0].entry;
}
