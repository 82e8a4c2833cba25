import type { Notes } from '../notes.ts';
import { datesIn } from '../text/dates.ts';
import { dateOf, type Entry } from './lines.ts';

/** A program's own bookkeeping, and ours. */
const NOT_A_FACT = /^(SUBM|CHAN|CREA|_CREA|RIN|_?UID|_UPD|_PRIM|RESN|_PRIV|_FLGS|_LIV(ING)?|_FULL)$/;
/** An event with text of its own. That of a residence may be its address, unless it is a list of facts. */
const DESCRIBED = /^(BIRT|CHR|BAPM|DEAT|BURI|CREM|MARR|DIV|ENGA) \s*\S.{3}|^(RESI|CENS) .*:/;

/** Counts, by tag, the lines that nothing has read. */
export class LeftOut {
  #tags = new Map<string, { line: number; count: number }>();

  add(tag: string, line: number): void {
    const seen = this.#tags.get(tag);
    if (seen) seen.count++;
    else this.#tags.set(tag, { line, count: 1 });
  }

  /** Counts an entry, or else the unread lines under it, such as DEAT.PLAC. */
  count(entry: Entry, above = ''): void {
    const { tag, value, line, children, isRead, isReported } = entry;
    if (isReported || NOT_A_FACT.test(tag) || (above && !value.trim() && children.length === 0)) return;
    if (!isRead) this.add(above + tag, line);
    else if (!above || tag === 'PLAC') for (const child of children) this.count(child, `${above}${tag}.`);
    if (isRead && DESCRIBED.test(`${tag} ${value}`)) this.add(`${tag} (description)`, line);
    // A marriage keeps only its years.
    if (isRead && /^(MARR|DIV)$/.test(tag) && datesIn(dateOf(entry))[0]?.month)
      this.add(`${tag}.DATE (day and month)`, line);
  }

  report(notes: Notes): void {
    for (const [tag, { line, count }] of this.#tags)
      notes.add('unreadFacts', line, count > 1 ? `${tag}, and ${count - 1} more like it` : tag);
  }
}
