import { fold } from '../../village/names.ts';
import type { Choices } from '../choices.ts';
import type { Notes } from '../notes.ts';
import { forenameScore, isIberian } from '../text/forenames.ts';
import { isEastAsian, type Name, splitMarked, takeSuffix, wordsOf } from '../text/name-parts.ts';
import type { Entry } from './entries.ts';

/** A name that does not show by itself where its surname is. */
interface Unmarked {
  entry: Entry;
  words: string[];
  suffix?: string;
}

const SURNAME_FIRST_HEADER =
  /(sur|last ?)name first|(surname|last|\bnom|name|naam)\b.*(forename|first|given|christian|prenom|vorname|voorna)/;
/** A Russian name ends in a patronymic only if it starts with the surname. */
const PATRONYMIC = /(вич|вна)$/i;
const USUALLY_SURNAME = /^(thomas|james|lewis|owen|morgan|rhys|lee|martin)$/i;
const HUNGARIAN = /[áóőű]|sz|cs|zs|gy/i;

const shareOf = <Item>(items: Item[], test: (item: Item) => boolean) =>
  items.filter(test).length / items.length;
/** Without the endings that tell Kowalska from Kowalski, and Nováková from Novák. */
const stem = (word = '') => word.toLowerCase().replace(/(?<=sk)[ai]$|ová$|(?<=[вн])а$/, '');
const same = (one?: string, other?: string) => stem(one) === stem(other);

/** Weighs two signs: which end of a name is a known forename, and which end it shares with the name above. */
function voteOnOrder(names: Unmarked[], header: string, onlyHeadsHaveSurnames: boolean) {
  const votes = { 'forename-first': 0, 'surname-first': SURNAME_FIRST_HEADER.test(fold(header)) ? 2 : 0 };
  for (const [i, { words }] of names.entries()) {
    const above = names[i - 1]?.words ?? [];
    const [first, last] = [forenameScore(words[0]), forenameScore(words.at(-1))];
    if (words.findIndex((word) => PATRONYMIC.test(word)) === 2) votes['surname-first'] += 2;
    if (first > last) votes['forename-first']++;
    const mayEndInForename = onlyHeadsHaveSurnames && !USUALLY_SURNAME.test(words.at(-1) ?? '');
    if (last > first && (last === 2 || mayEndInForename)) votes['surname-first']++;
    if (last < 2 && same(words.at(-1), above.at(-1))) votes['forename-first'] += 2;
    if (first < 2 && first <= last && same(words[0], above[0])) votes['surname-first'] += 2;
  }
  const [forename, surname] = [votes['forename-first'], votes['surname-first']];
  return surname > forename
    ? ({ order: 'surname-first', isClear: surname > 2 * forename + 1 } as const)
    : ({ order: 'forename-first', isClear: forename > 2 * surname } as const);
}

/** Finds who has two surnames: those with Iberian names, and families who all bear the same two words. */
function withTwoSurnames(names: Unmarked[], isSurnameFirst: boolean): Set<Unmarked> {
  const outer = ({ words }: Unmarked) => words.at(isSurnameFirst ? 0 : -1);
  const inner = ({ words }: Unmarked) => (words.length > 2 ? words.at(isSurnameFirst ? 1 : -2) : undefined);
  const hasIberian = ({ words }: Unmarked) => words.some((word) => isIberian(word) || word.startsWith('y '));
  const isIberianSheet = shareOf(names, hasIberian) > 1 / 3;

  const families: Unmarked[][] = [];
  for (const [i, name] of names.entries()) {
    const above = names[i - 1];
    if (above && same(outer(above), outer(name))) families.at(-1)?.push(name);
    else families.push([name]);
  }
  return new Set(
    families.flatMap((family) => {
      const isShared = family.length > 1 && new Set(family.map(inner)).size === 1;
      return family.filter(
        (name) =>
          inner(name) && !forenameScore(inner(name)) && (isShared || isIberianSheet || hasIberian(name)),
      );
    }),
  );
}

/** "Mary Ann" and "John W" have no surname: the enumerator left it to the row above. */
function isOnlyForenames(words: string[], isSurnameFirst: boolean): boolean {
  const endsInInitial = /^.\.?$/.test(words.at(-1) ?? '');
  return (
    words.every(forenameScore) && (endsInInitial || forenameScore(words.at(isSurnameFirst ? 0 : -1)) === 2)
  );
}

/** Splits each whole name in a sheet. The order is told from all of them, unless `nameOrder` gives it. */
export function splitWholeNames(entries: Entry[], header: string, { nameOrder }: Choices, notes: Notes) {
  const split = new Map<Entry, Name>();
  const unmarked: Unmarked[] = [];
  const eastAsian = entries.map((entry) => entry['full-name'] ?? '').filter(isEastAsian);
  const isJapanese =
    shareOf(eastAsian, (text) => /^\S{4}|[々\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) > 1 / 3;
  for (const entry of entries) {
    if (!entry['full-name']) continue;
    const [text, suffix] = takeSuffix(entry['full-name']);
    const name = splitMarked(text, isJapanese);
    if (name) split.set(entry, { ...name, suffix });
    else unmarked.push({ entry, words: wordsOf(text), suffix });
  }
  const [example] = unmarked;
  if (!example) return { split };

  // American forms from 1900 have "Pike John", and then his family by their forenames.
  const lacksSurname = (entry: Entry) =>
    split.get(entry)?.surname === '' || isOnlyForenames(entry['full-name']?.split(' ') ?? [], false);
  const onlyHeadsHaveSurnames = shareOf(entries, lacksSurname) >= 1 / 2;
  const { order, isClear } = nameOrder
    ? { order: nameOrder, isClear: true }
    : voteOnOrder(unmarked, header, onlyHeadsHaveSurnames);
  const isSurnameFirst = order === 'surname-first';
  // "Harker Ruth" is only how an index lists Ruth Harker, but "Szabó Réka" is how she writes her name.
  const isIndex =
    shareOf(unmarked, ({ words }) => words.slice(1).some(forenameScore)) >= 1 / 4 &&
    (shareOf(unmarked, ({ words }) => HUNGARIAN.test(words.join())) < 1 / 2 ||
      shareOf(unmarked, ({ words }) => words.some(isIberian)) >= 1 / 2);
  const doubles = withTwoSurnames(unmarked, isSurnameFirst);

  for (const name of unmarked) {
    const { entry, words, suffix } = name;
    const length = isOnlyForenames(words, isSurnameFirst) ? 0 : doubles.has(name) ? 2 : 1;
    const given = [...words];
    const surname = given.splice(isSurnameFirst ? 0 : words.length - length, length).join(' ');
    if (length === 2) notes.add('twoSurnames', entry.line, surname);
    const surnameFirst = isSurnameFirst && !isIndex;
    split.set(entry, { given: given.join(' '), surname, suffix, surnameFirst });
  }
  if (!nameOrder && (isSurnameFirst || !isClear)) {
    const text = `${example.entry['full-name']} → ${split.get(example.entry)?.surname}`;
    notes.add(isClear ? 'surnameFirst' : 'unclearNameOrder', example.entry.line, text);
  }
  return { split, order };
}
