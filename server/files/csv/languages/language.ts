import type { Field, MEANINGS } from '../fields.ts';

type Words<Key extends string> = Partial<Record<Key, string>>;

/**
 * The words that sheets in one language use. Each entry is a list of regular expressions, separated by
 * spaces. They are matched against text with no capitals, accents, spaces or punctuation, so "Født år" is
 * "fodtar". In a header, any word for "number" is "no".
 */
export interface Language {
  /**
   * A header that is listed under several fields is settled by its cells and by the other columns.
   * A `locality` is a hamlet or farm, and a `residence` is either that or an address.
   */
  headers: Words<Field | 'locality' | 'residence'>;
  /** A `housewife` is the head, unless she follows her husband. A `father` or `mother` is the head's, if there is one. */
  relationship: Words<
    Exclude<(typeof MEANINGS.relationship)[number], 'other'> | 'housewife' | 'father' | 'mother'
  >;
  /** Parts of the words for relationships that make no link: in-laws, stepchildren, partners, servants. */
  others: string;
  /** What may come before a relationship, as in "his wife" and "ex-wife". */
  prefixes: Words<'his' | 'her' | 'their' | 'former'>;
  /** Someone who is separated is still married. Someone who is engaged, or has a partner, is not. */
  condition: Words<(typeof MEANINGS.condition)[number]>;
  sex: Words<(typeof MEANINGS.sex)[number]>;
}
