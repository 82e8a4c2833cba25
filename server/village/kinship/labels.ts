import type { Sex } from '../entities/person.ts';
import type { Language } from '../language.ts';
import { english } from './english.ts';
import type { Relation } from './relation.ts';
import type { Vocabulary, Word } from './vocabulary.ts';
import { welsh } from './welsh.ts';

const VOCABULARIES: Record<Language, Vocabulary> = { en: english, cy: welsh };

function byBlood(words: Vocabulary, up: number, down: number): Word {
  if (up === 0 && down === 0) return words.self;
  if (down === 0) return up === 1 ? words.parent : words.grandparent(up - 2);
  if (up === 0) return down === 1 ? words.child : words.grandchild(down - 2);
  if (up === 1 && down === 1) return words.sibling;
  if (down === 1) return words.aunt(up - 2);
  if (up === 1) return words.niece(down - 2);
  return words.cousin(Math.min(up, down) - 1, Math.abs(up - down));
}

/** `own` tells a spouse's mother (a mother-in-law) from a father's wife (a stepmother). */
function byMarriage(words: Vocabulary, own: boolean, up: number, down: number): Word {
  const word = byBlood(words, up, down);
  const steps = up + down;
  if (steps > 3 || (steps === 3 && (up === 0 || down === 0))) return words.relatedByMarriage;
  if (steps === 3) return own === down > up ? words.byMarriage(word) : words.relatedByMarriage;
  if (up === down) return words.inLaw(word);
  return own === up > down ? words.inLaw(word) : words.step(word);
}

function wordFor(words: Vocabulary, relation: Relation): Word {
  switch (relation.by) {
    case 'blood':
      return relation.half ? words.halfSibling : byBlood(words, relation.up, relation.down);
    case 'marriage':
      return words.spouse[relation.state];
    case 'own marriage':
    case "relative's marriage":
      return byMarriage(words, relation.by === 'own marriage', relation.up, relation.down);
    case "parents' marriage":
      return words.step(words.sibling);
    case 'marriages':
      return words.relatedByMarriage;
  }
}

/** What a person would call a relative: "grandmother", "half-brother", "sister-in-law". */
export function labelFor(relation: Relation, sex: Sex | null, language: Language): string {
  const [female, male, neutral] = wordFor(VOCABULARIES[language], relation);
  return sex === 'female' ? female : sex === 'male' ? male : neutral;
}
