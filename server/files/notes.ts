import { append } from '../village/append.ts';
import { ASSUMED, IMPOSSIBLE, LEFT_OUT, type Note, type Reason } from './reasons.ts';

const MESSAGES = { ...IMPOSSIBLE, ...LEFT_OUT, ...ASSUMED };
const LONGEST_TEXT = 100;

/** Collects what an import leaves out or assumes, for its report. */
export class Notes {
  #byReason = new Map<Reason, Note['lines']>();

  /** The line that each person and marriage came from. */
  readonly lines = new Map<unknown, number>();

  /** `text` comes from the file. It is shortened, and made safe to print on a terminal. */
  add(reason: Reason, line: number, text = ''): void {
    const short = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT).toWellFormed()}…` : text;
    append(this.#byReason, reason, { line, text: short.replace(/\p{Cc}/gu, ' ') });
  }

  list(): Note[] {
    return (Object.keys(MESSAGES) as Reason[]).flatMap((reason) => {
      const lines = this.#byReason.get(reason)?.sort((a, b) => a.line - b.line);
      const kind = reason in IMPOSSIBLE ? 'impossible' : reason in LEFT_OUT ? 'leftOut' : 'assumed';
      return lines ? [{ reason, kind, message: MESSAGES[reason], lines }] : [];
    });
  }
}
