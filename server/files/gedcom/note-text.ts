import { decodeHTMLStrict } from 'entities';
import { LONGEST_LINES } from '../../village/names.ts';
import type { Notes } from '../notes.ts';
import type { Dialect } from './dialect.ts';
import { all, type Entry, use } from './lines.ts';

const HTML_TAG =
  /<\/?(?:p|br|div|li|[ou]l|h\d|[abiu]|em|strong|span|font|table|tbody|t[rdh])(?:\s[^<>]*|\/)?>/gi;

/** MyHeritage writes notes in HTML. A link keeps its address. */
function plainText(html: string): string {
  const text = html
    .replace(/<a\s[^<>]{0,200}?href="([^"<>]*)"[^<>]{0,200}>([^<]*)<\/a>/gi, (_, url, words) =>
      url === words ? url : `${words} (${url})`,
    )
    .replace(/(<\/p>){2}/gi, '</p>')
    .replace(HTML_TAG, (tag) =>
      /^<(br|\/(p|div|li|h\d|tr))\b/i.test(tag) ? '\n' : /^<\/t[dh]/i.test(tag) ? ' ' : '',
    );
  const lines = decodeHTMLStrict(text).split('\n');
  return lines.map((line) => line.trimEnd()).join('\n');
}

/** GEDCOM allows no tabs, so our export writes spaces, and says in `_TAB` which they were. */
function withTabs(text: string, entry: Entry): string {
  const tabs = new Set(all(entry, '_TAB').map(({ value }) => Number(value)));
  return text.replace(/ /g, (space, at) => (tabs.has(at) ? '\t' : space));
}

/** The text of a note, whether it is in a person's record or is a record of its own. */
function noteText(entry: Entry, { isOurs, unescaped }: Dialect): string {
  const text = isOurs ? withTabs(unescaped(entry), entry) : plainText(unescaped(entry));
  return text
    .replace(/[^\P{Cc}\n\t]/gu, ' ')
    .toWellFormed()
    .trim();
}

/** A person's notes: the text of each, or the line that points to it. */
export function readNotes(record: Entry, dialect: Dialect): (string | Entry)[] {
  return all(record, 'NOTE', 'SNOTE').map((entry) => {
    use(entry, 'MIME', 'LANG', '_TAB');
    return entry.isPointer ? entry : noteText(entry, dialect);
  });
}

/** The note records that people point to. */
export class SharedNotes {
  #records = new Map<string | undefined, { text: string; line: number; isUsed?: boolean }>();
  #notes: Notes;
  #room: number;

  constructor(notes: Notes, fileLength: number) {
    this.#notes = notes;
    // Each person gets a copy of a note, so without a limit a small file could fill the disk.
    this.#room = 10 * (fileLength + LONGEST_LINES);
  }

  add(record: Entry, dialect: Dialect): void {
    if (this.#records.has(record.xref)) this.#notes.add('repeatedId', record.line, record.xref);
    else this.#records.set(record.xref, { text: noteText(record, dialect), line: record.line });
  }

  #follow({ tag, value, line }: Entry): string {
    const record = this.#records.get(value);
    if (!record) {
      if (!value.startsWith('@VOID@')) this.#notes.add('danglingLink', line, `${tag} ${value}`);
      return '';
    }
    record.isUsed = true;
    this.#room -= record.text.length;
    if (this.#room < 0) this.#notes.add('longNote', line, value);
    return this.#room < 0 ? '' : record.text;
  }

  /** Joins one person's notes, with an empty line between them. */
  join(pieces: (string | Entry)[], line: number): string | undefined {
    const texts = pieces.map((piece) => (typeof piece === 'string' ? piece : this.#follow(piece)));
    const whole = [...new Set(texts)].filter(Boolean).join('\n\n');
    if (whole.length <= LONGEST_LINES) return whole || undefined;
    this.#notes.add('longNote', line, whole.slice(LONGEST_LINES));
    return whole.slice(0, LONGEST_LINES).toWellFormed().trim();
  }

  /** The lines of the records that no person points to. */
  unused(): number[] {
    return [...this.#records.values()].filter(({ isUsed }) => !isUsed).map(({ line }) => line);
  }
}
