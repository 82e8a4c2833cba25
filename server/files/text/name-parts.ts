import { forenameScore } from './forenames.ts';
import { DITTO, PARTICLE } from './tidy-names.ts';

export interface Name {
  given: string;
  surname: string;
  suffix?: string;
  /** Whether it is shown with the surname first. */
  surnameFirst?: boolean;
}

const SUFFIX =
  /(?:, ?| )\(?((?:jn?r|sn?r|junr|senr|iii?|iv|esq)\.?|(?:jun|sen|d\. ?[yæäe])\.|junior|senior|the (?:younger|elder))\)?(?=,| |$)/i;
/** Letters after a name. They could be initials, so they count only after a forename and a surname. */
const DEGREE =
  /^([^,]+ [^,]+?(?:, [JS]r\.?)?),? ((?:M\.? ?D|Ph\.? ?D|LL\.? ?D|D\.D(?:\.S)?|[JM]\.P|R\.N|[CMO]\.?B\.?E)\.?)$/;
/** More words that start a surname, and keep their capital: "Mc Donald", "O' Brien", "St. John". */
const PREFIX =
  /^(ma?c|[odlm]['’]|['’]t|ó|ní|uí|nic|st\.?|fitz|van(de[nr]?)?|v\.?d\.?|te[nr]?|los|las|des|dos)$/i;
/** These are also names, so they count only in small letters. */
const SMALL_PARTICLE = /^(af|av|zu[mr]?|vom|und|op|in|het|della|dei|das|[ae]l-?|bin|ibn|ben|v\.)$/;
/** A bare "O" is more often an initial, but not before these. */
const AFTER_O =
  /^(bri[ae]n|connor|connell|n[ei]+ll?|sullivan|donn?(ell|oghue|ovan)|reilly|rourke|keeff?e|leary|shea|hara|malley|toole|grady|dwyer|callaghan|mahon[ey]+|flaherty|halloran|gorman|dea|hare|kane|loughlin)$/i;

const EAST_ASIAN = /^[\p{sc=Han}\p{sc=Hangul}][\p{sc=Han}\p{sc=Hangul}\p{scx=Hiragana}\p{scx=Katakana} ]*$/u;
const LONG_SURNAME =
  /^(欧阳|歐陽|司马|司馬|诸葛|諸葛|上官|司徒|东方|東方|皇甫|夏侯|令狐|慕容|남궁|황보|제갈|선우|佐々木|長谷川|五十嵐|久保田|大久保|小野寺)(?=.)/u;

export const isEastAsian = (text: string) => EAST_ASIAN.test(text);
const isParticle = (word: string) => PARTICLE.test(word) || PREFIX.test(word) || SMALL_PARTICLE.test(word);

/** "Rhun Bevan, Jr." is "Rhun Bevan" and "Jr.". In "John Senior", Senior is the surname. */
export function takeSuffix(text: string): [rest: string, suffix?: string] {
  const [, name, degree] = DEGREE.exec(text) ?? [];
  if (name && !text.includes('/') && forenameScore(name.split(' ')[0]) > 0) {
    const [rest, suffix] = takeSuffix(name);
    return [rest, suffix ? `${suffix} ${degree}` : degree];
  }
  const found = SUFFIX.exec(text);
  if (!found) return [text];
  const before = text.slice(0, found.index);
  if (/ior$/i.test(found[0]) && forenameScore(before.split(' ').at(-1)) > 0) return [text];
  return [before + text.slice(found.index + found[0].length), found[1]];
}

/** A name's words, with each particle joined to the word after it: "Eva", "van der Berg". */
export function wordsOf(text: string): string[] {
  const words = text.split(' ');
  const joined: string[] = [];
  let isOpen = false;
  for (const [i, word] of words.entries()) {
    joined.push(isOpen ? `${joined.pop()} ${word}` : word);
    // A capital Y is an initial.
    isOpen = word === 'O' ? AFTER_O.test(words[i + 1] ?? '') : word !== 'Y' && isParticle(word);
  }
  return joined.length > 1 ? joined : words;
}

/** Indexes file "Jan van der Berg" as "Berg, Jan van der". A lone "Van" or "Di" may be a middle name. */
export function rejoinParticles(name: Name): Name {
  const words = name.given.split(' ');
  const at = words.findLastIndex((word) => !isParticle(word)) + 1;
  const particles = words.slice(at).join(' ');
  if (at === 0 || !name.surname || !/^\p{Ll}| |['’]|^Mc$/u.test(particles)) return name;
  return { ...name, given: words.slice(0, at).join(' '), surname: `${particles} ${name.surname}` };
}

/** With no space to go by, a Japanese surname is taken to be two characters, and any other to be one. */
function splitEastAsian(text: string, isJapanese: boolean): Name {
  const characters = [...text];
  const surname = text.includes(' ')
    ? text.slice(0, text.indexOf(' '))
    : (LONG_SURNAME.exec(text)?.[0] ??
      characters.slice(0, Math.min(isJapanese ? 2 : 1, characters.length - 1)).join(''));
  return { given: text.slice(surname.length).trim(), surname, surnameFirst: surname !== '' };
}

/**
 * Splits a name that shows by itself where its surname is: "Smith, John", "SMITH John", "John /Smith/", a
 * ditto mark and "John", or "王小明".
 */
export function splitMarked(text: string, isJapanese = false): Name | undefined {
  if (isEastAsian(text)) return splitEastAsian(text, isJapanese);
  const [before = '', ...after] = text.split(/ ?[,，] ?/);
  if (after.length > 0) return { given: after.join(' '), surname: before };
  const [, start = '', slashed, end = ''] = /^([^/]*)\/([^/]+)\/([^/]*)$/.exec(text) ?? [];
  if (slashed) return { given: `${start} ${end}`.trim(), surname: slashed };

  const words = text.split(' ');
  if (words.length === 1) return { given: text, surname: '' };
  const pick = (isSurname: (word: string) => boolean, all = words) => ({
    given: all.filter((word) => !isSurname(word)).join(' '),
    surname: all.filter(isSurname).join(' '),
  });
  const ditto = [words[0], words.at(-1)].find((word = '') => DITTO.test(word) && !/^D[oO]$/.test(word));
  if (ditto) return pick((word) => word === ditto);
  const byCapitals = pick((word) => /\p{Lu}[\p{Lu}'’-]{2}$/u.test(word), wordsOf(text));
  return byCapitals.surname && /\p{Ll}/u.test(byCapitals.given) ? byCapitals : undefined;
}
