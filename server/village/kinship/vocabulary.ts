export type Word = readonly [female: string, male: string, neutral: string];

/** A language's words for kin. `greats` counts the "great-"s in front of one. */
export interface Vocabulary {
  self: Word;
  parent: Word;
  child: Word;
  sibling: Word;
  halfSibling: Word;
  spouse: Record<'married' | 'divorced' | 'late', Word>;
  grandparent(greats: number): Word;
  grandchild(greats: number): Word;
  aunt(greats: number): Word;
  niece(greats: number): Word;
  cousin(degree: number, removed: number): Word;
  step(word: Word): Word;
  inLaw(word: Word): Word;
  byMarriage(word: Word): Word;
  relatedByMarriage: Word;
}

export const forAnyone = (text: string): Word => [text, text, text];

/** For a relative who has no neutral word in a language. */
export const either = (female: string, male: string, or: string): Word => [
  female,
  male,
  `${female} ${or} ${male}`,
];

export const each = ([female, male, neutral]: Word, change: (text: string) => string): Word => [
  change(female),
  change(male),
  change(neutral),
];

/** Beyond this, nobody says all the "great-"s, and they are counted instead. */
export const MOST_GREATS = 3;
