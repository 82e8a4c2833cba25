import { each, either, forAnyone, MOST_GREATS, type Vocabulary, type Word } from './vocabulary.ts';

// Model-written Welsh, with the northern words for grandparents.

const SOFT: Record<string, string> = { p: 'b', t: 'd', c: 'g', b: 'f', d: 'dd', g: '', m: 'f', rh: 'r' };

/** The soft mutation, which a word takes after "hen" and most prefixes: "taid", "hen daid". */
const soften = (word: string) => word.replace(/^(rh|c(?!h)|[ptbdgm])/, (start) => SOFT[start] ?? start);

const repeated = (prefix: string, times: number) =>
  times > MOST_GREATS ? `${times} × ${prefix}` : prefix.repeat(times);
const hen = (greats: number, word: string) => (greats ? repeated('hen ', greats) + soften(word) : word);
const gor = (greats: number, word: string) =>
  greats === 1 && /^[wŵ]/.test(word) ? `gor${word}` : repeated('gor-', greats) + word;

const COUSINS: Word[] = [
  either('cyfnither', 'cefnder', 'neu'),
  either('cyfyrderes', 'cyfyrder', 'neu'),
  either('ceifnes', 'caifn', 'neu'),
];
const GENERATIONS = ['un genhedlaeth', 'dwy genhedlaeth', 'tair cenhedlaeth', 'pedair cenhedlaeth'];

/** "llys" softens what follows, except for "tad". */
const llys = (word: string) => (word === 'tad' || word === 'taid' ? `llys${word}` : `llys${soften(word)}`);

export const welsh: Vocabulary = {
  self: forAnyone('yr un person'),
  parent: ['mam', 'tad', 'rhiant'],
  child: ['merch', 'mab', 'plentyn'],
  sibling: either('chwaer', 'brawd', 'neu'),
  halfSibling: either('hanner chwaer', 'hanner brawd', 'neu'),
  spouse: {
    married: ['gwraig', 'gŵr', 'priod'],
    divorced: ['cyn-wraig', 'cyn-ŵr', 'cyn-briod'],
    late: ['diweddar wraig', 'diweddar ŵr', 'diweddar briod'],
  },
  grandparent: (greats) => either(hen(greats, 'nain'), hen(greats, 'taid'), 'neu'),
  grandchild: (greats) => either(gor(greats, 'wyres'), gor(greats, 'ŵyr'), 'neu'),
  aunt: (greats) => either(hen(greats, 'modryb'), hen(greats, 'ewythr'), 'neu'),
  niece: (greats) => either(gor(greats, 'nith'), gor(greats, 'nai'), 'neu'),
  cousin(degree, removed) {
    const cousin = COUSINS[degree - 1] ?? each(welsh.cousin(1, 0), (word) => `${word} o radd ${degree}`);
    const apart = GENERATIONS[removed - 1] ?? `${removed} cenhedlaeth`;
    return removed ? each(cousin, (word) => `${word}, ${apart} ar wahân`) : cousin;
  },
  step: (word) => each(word, (text) => text.split(' neu ').map(llys).join(' neu ')),
  inLaw: (word) => each(word, (text) => `${text} yng nghyfraith`),
  byMarriage: (word) => each(word, (text) => `${text} drwy briodas`),
  relatedByMarriage: forAnyone('perthyn drwy briodas'),
};
