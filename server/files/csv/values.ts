import type { Sex } from '../../village/entities/person.ts';
import type { Choices } from '../choices.ts';
import { FileError } from '../import-errors.ts';
import type { Notes } from '../notes.ts';
import { sexOf } from '../text/sexes.ts';
import { tidy } from '../text/tidy-names.ts';
import { MEANINGS, type UnknownValue } from './fields.ts';
import { languageOf } from './headers.ts';
import { keyOf, VOCABULARIES, type Vocabulary } from './vocabulary.ts';

export interface Relation {
  role: 'head' | 'housewife' | 'spouse' | 'child' | 'parent' | 'other';
  sex?: Sex;
  /** What comes before the word, as in "his wife". That of "lodger's wife" is "another's". */
  prefix?: 'his' | 'her' | 'their' | 'former' | "another's";
  /** What comes after it, as in "wife (divorced)". */
  condition?: Condition;
}

export type Condition = (typeof MEANINGS.condition)[number];
type Kind = UnknownValue['field'];

const RELATIONS = {
  head: { role: 'head' },
  housewife: { role: 'housewife', sex: 'female' },
  wife: { role: 'spouse', sex: 'female' },
  husband: { role: 'spouse', sex: 'male' },
  spouse: { role: 'spouse' },
  son: { role: 'child', sex: 'male' },
  daughter: { role: 'child', sex: 'female' },
  child: { role: 'child' },
  father: { role: 'parent', sex: 'male' },
  mother: { role: 'parent', sex: 'female' },
} satisfies Record<string, Relation>;

const REASONS = { relationship: 'unreadRelation', sex: 'unreadSex', condition: 'unreadCondition' } as const;
const MOST_UNKNOWN = 50;
const LONGEST_PREFIX = 12;

const typed = (text: string) =>
  tidy(text)
    .toLowerCase()
    .replace(/(?<=.)\.$/, '');

/** Reads a sheet's relationships, sexes and marital conditions, in any language or as the user explains them. */
export class Values {
  #own: Vocabulary[];
  #explained = new Map<string, string>();
  #relations = new Map<string, Relation | undefined>();
  #unknown = new Map<string, UnknownValue>();

  constructor(headers: string[], { values = {} }: Choices) {
    this.#own = [languageOf(headers) ?? [], VOCABULARIES.slice(0, 1)].flat();
    const meanings: string[] = [...new Set(Object.values(MEANINGS).flat())];
    for (const [text, given] of Object.entries(values)) {
      // Any word that is understood will do, such as "lodger" for "other".
      const meaning = typed(given);
      if (
        !meanings.includes(meaning) &&
        !this.relationship(given) &&
        !this.condition(given) &&
        !this.sex(given)
      )
        throw new FileError('notAMeaning', given, meanings);
      this.#explained.set(typed(text), meaning);
    }
  }

  sex(text: string): Sex | 'unknown' | undefined {
    return this.#read(text, (word) => this.#find(keyOf(word), ({ sex }) => sex) ?? sexOf(word));
  }

  condition(text: string): Condition | undefined {
    return this.#read(text, (word) => this.#find(keyOf(word), ({ condition }) => condition));
  }

  relationship(text: string): Relation | undefined {
    return this.#read(text, (word) => {
      if (!this.#relations.has(word)) this.#relations.set(word, this.#relation(word));
      return this.#relations.get(word);
    });
  }

  /** Records a cell that was not understood. */
  report(field: Kind, value: string, line: number, notes: Notes): void {
    notes.add(REASONS[field], line, value);
    const key = `${field} ${typed(value)}`;
    const unknown = this.#unknown.get(key) ?? { field, value, count: 0, line };
    unknown.count++;
    this.#unknown.set(key, unknown);
  }

  unknown(): UnknownValue[] {
    return [...this.#unknown.values()].sort((a, b) => b.count - a.count).slice(0, MOST_UNKNOWN);
  }

  /** The user's explanation applies only in the columns where it makes sense. */
  #read<Meaning>(text: string, meaningOf: (word: string) => Meaning | undefined): Meaning | undefined {
    const explained = this.#explained.size > 0 && this.#explained.get(typed(text));
    return (explained && meaningOf(explained)) || meaningOf(text);
  }

  /** A single letter means different things in different languages, so only the sheet's own and English count. */
  #languagesFor(key: string): Vocabulary[] {
    return key.length > 1 ? [...this.#own, ...VOCABULARIES] : this.#own;
  }

  #find<Meaning>(key: string, table: (vocabulary: Vocabulary) => (key: string) => Meaning[]) {
    for (const vocabulary of this.#languagesFor(key)) {
      const [meaning] = table(vocabulary)(key);
      if (meaning) return meaning;
    }
    return undefined;
  }

  #relation(text: string): Relation | undefined {
    const key = keyOf(text).replace(/(?<=.)of(the)?head.*|^heads(?=.)/, '');
    // Only whole words make a link, so "Son in law" and "Stepdau" make none.
    for (const { relationship, prefixes, others } of this.#languagesFor(key)) {
      for (let at = 0; at < Math.min(key.length, LONGEST_PREFIX); at++) {
        const [prefix] = prefixes(key.slice(0, at));
        const [word] = at === 0 || prefix ? relationship(key.slice(at)) : [];
        if (word && (at === 0 || key.length - at > 2)) return { ...RELATIONS[word], prefix };
      }
      // A "man" is a servant in English, and a husband in Dutch.
      if (others.exec(key)?.[0] === key) return { role: 'other' };
    }
    const isOther = (part: string) => this.#languagesFor(part).some(({ others }) => others.test(part));

    const [, before, word = '', after] = /^(?:(.+)s(?=.{4}))?(wife|husband)(?:of(.+))?$/.exec(key) ?? [];
    const owner = before ?? after;
    if (owner) {
      const prefix = isOther(owner) || /son|dau/.test(owner) ? "another's" : undefined;
      return { ...RELATIONS[word === 'wife' ? 'wife' : 'husband'], prefix };
    }
    // "Husfader, Gårdmand", "Head (widow)", "hans kone i 2. ægteskab"
    const [start = '', ...rest] = text.split(/[,;(/]| (?:-|i|og|och|und|and|en|et) /, 2);
    const first = rest.length > 0 ? this.#relation(start) : undefined;
    const remark = rest.join('');
    const condition = keyOf(remark).length > 2 ? this.condition(remark) : undefined;
    if (first && condition) return { ...first, condition };
    if (first && (first.role === 'head' || !isOther(keyOf(remark)))) {
      if (first.role !== 'child' && keyOf(start).length > 1) return first;
    }
    return isOther(key) ? { role: 'other' } : undefined;
  }
}
