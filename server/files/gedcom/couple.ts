import { fold } from '../../village/names.ts';
import type { Notes } from '../notes.ts';
import type { Wedding } from '../people-builder.ts';
import { datesIn, readYear } from '../text/dates.ts';
import type { Dialect } from './dialect.ts';
import { all, dateOf, type Entry, events, first, isEmpty, isNo, use, valueAt } from './lines.ts';

export interface Couple {
  weddings: Wedding[];
  /** Whether the file says nothing, so that their one wedding is presumed. */
  isPresumed: boolean;
}

/** What a line can say about a couple. The first that matches wins. */
const MEANINGS = [
  // Gramps describes a wedding with its couple's names, which may be any words.
  ['married', /\b(marriage|wedding) of /],
  [
    'unmarried',
    /(not|never|n't)[ _-]?(been )?(marr(?!ied (in|at|until))|wed)|un-?(married|wed)|no marriage|keine ehe|unehelich|(un|nicht )verheiratet|(on|niet )gehuwd|non[ -]marie|\b(u|o)gift|di-?briod/,
  ],
  ['nothing', /(not|never) divorced/],
  [
    'divorced',
    /divorc(?!.*fil)|\bex[ -]?(spouse|wife|husband)|annul|geschieden|gescheiden|\bscheidung|skil[dt]|ysgar/,
  ],
  [
    'partners',
    /partner|^(y )?(friends?|single|ledig|celibataire|relatie)$|(girl|boy)friend|extra.?(marital|conjugal)|cohabit|common[ _-]?law|living together|de facto|civil union|engage|fianc|betroth|verlo[bov]|forlov|dyweddi|lebensgemein|samenw|sambo|concubin|union libre|\bpacs|liaison|affair|:rel_/,
  ],
  ['married', /marri|\bwed|spouse|widow|separat|verheiratet|gehuwd|\bgift|priod/],
  ['nothing', /^(unknown|other|private|none|current|deceased|(.* )?(death|died).*|\P{L}*)$/u],
] as const;
type Meaning = (typeof MEANINGS)[number][0];

const LONGEST_STATUS = 200;
const STATUS_TAG = /^(_?STAT(US)?|_?TYPE|_M(AR\w*)?STAT(US)?|_MEND|_UST|_M?REL|_RELATION\w*)$/;
const DENIAL_TAG = /^_+(NMR|NMAR|UMR|ULS|NOPARTNER|ALDFAER_NOREL|(NOT|NEVER|UN)_?MARRIED)$/;
/** In free text, "never married" may be about anyone, so it must be the whole of the first clause. */
const DENIAL =
  /^((they|the|this|couple|were|was|he|she) )*(never |not |un|did not )marr(ied|y) *([.,;!\n]|$)/i;

function meaningOf(text: string): Meaning | undefined {
  const folded = fold(text.slice(0, LONGEST_STATUS)).trim();
  return MEANINGS.find(([, pattern]) => pattern.test(folded))?.[0];
}

/** Whether a line of a person's or a family's record says that there was no marriage. */
export function deniesMarriage(entry: Entry): boolean {
  const { tag, value } = entry;
  if (tag === 'NO') return value.trim() === 'MARR' && !first(entry, 'DATE');
  if (tag === 'MARR' || tag === '_MARRIED' || tag === 'NMR') return isNo(value);
  if (DENIAL_TAG.test(tag)) return !isNo(value);
  const isFreeText = /^(NOTE|EVEN|FACT|_STAT)$/.test(tag) && !first(entry, 'DATE') && !isNo(value);
  return isFreeText && [value.trim(), valueAt(entry, 'TYPE')].some((text) => DENIAL.test(text));
}

/** What a MARR is called. Legacy writes a status under it. A long text is a story: "Married her business partner". */
const labelOf = (entry: Entry) =>
  [
    entry.value.trim().split(' ').length > 3 ? '' : entry.value,
    valueAt(entry, 'TYPE'),
    valueAt(entry, '_STAT'),
  ].join(' ');

/** What one line of a family says about the couple. 'wedding' is a MARR that nothing calls anything else. */
function readStatement(entry: Entry, notes: Notes): Meaning | 'wedding' | 'engaged' | undefined {
  const { tag, value } = entry;
  if (deniesMarriage(entry)) return 'unmarried';
  if (isNo(value)) return undefined;
  if (tag === '_MARRIED') return 'married';
  if (/^_(COML|PRTN|PARTNERS?|COHAB\w*)$/.test(tag)) return 'partners';
  if (/^(ENGA|_ENGAGED)$/.test(tag)) return 'engaged';
  // A bare DIV is a divorce, but one with an empty date is a form that was not filled in.
  if (/^(_?DIV|_DIVORCED|ANUL)$/.test(tag))
    return first(entry, 'DATE') && isEmpty(entry) ? undefined : 'divorced';

  if (tag === 'MARR') {
    const isDenied =
      [value, dateOf(entry), valueAt(entry, 'PLAC')].some((text) => meaningOf(text) === 'unmarried') ||
      all(entry, 'NOTE').some(deniesMarriage);
    const meaning = isDenied ? 'unmarried' : meaningOf(labelOf(entry));
    return meaning === 'unmarried' || meaning === 'partners' ? meaning : 'wedding';
  }
  if (tag === 'EVEN' || tag === 'FACT') {
    const type = valueAt(entry, 'TYPE');
    const meaning = meaningOf(/status|relation/i.test(type) ? value : type || value);
    if (meaning === 'married') return /^(\w+ )?(marriage|wedding)$/i.test(type) ? 'wedding' : undefined;
    return meaning === 'nothing' ? undefined : meaning;
  }
  if (!STATUS_TAG.test(tag)) return undefined;
  if (!meaningOf(value)) notes.add('unreadStatus', entry.line, `${tag} ${value}`);
  return meaningOf(value) ?? 'nothing';
}

/** A civil and a church wedding are one marriage. A wedding after a divorce is another. */
function inTurn(years: number[], divorces: number[]): Wedding[] {
  const weddings: Wedding[] = [{ year: years[0], endedBy: 'divorce', endYear: divorces[0] }];
  for (const year of years.slice(1)) {
    if (year <= (weddings.at(-1)?.endYear ?? Infinity)) continue;
    const endYear = divorces.find((divorce) => divorce >= year);
    weddings.push({ year, endedBy: endYear === undefined ? undefined : 'divorce', endYear });
  }
  return weddings;
}

export function readCouple(record: Entry, dialect: Dialect, notes: Notes): Couple {
  const said = Map.groupBy(record.children, (entry) => readStatement(entry, notes));
  const saying = (...meanings: ReturnType<typeof readStatement>[]) =>
    meanings.flatMap((meaning) => said.get(meaning) ?? []);
  for (const [meaning, entries] of said)
    if (meaning) for (const entry of entries) use(entry, 'TYPE', '_STAT');

  const weddings = saying('wedding');
  const hasDate = (entry: Entry) => datesIn(dateOf(entry), dialect.dates).length > 0;
  // Partners may go on to wed, and so may a couple who were unmarried at some date.
  const isDenied = saying('unmarried').some(
    (entry) => !(entry.tag === 'MARR' || hasDate(entry)) || weddings.length === 0,
  );
  const isStated =
    saying('married').length > 0 ||
    weddings.some((entry) => ['DATE', 'PLAC', 'TYPE'].some((tag) => valueAt(entry, tag)));
  const isImplied = saying('wedding', 'divorced').length > 0;
  const isOnlyEngaged = said.has('engaged') && all(record, 'MARB', 'MARC', 'MARL').length === 0;
  const isPresumed = !isStated && !isImplied;
  if (
    isDenied ||
    (!isStated && said.has('partners')) ||
    (isPresumed && (isOnlyEngaged || dialect.statesEveryWedding))
  )
    return { weddings: [], isPresumed: false };

  const inOrder = (entries: Entry[]) =>
    entries
      .flatMap((entry) => {
        use(entry, 'DATE');
        return readYear(dateOf(entry), first(entry, 'DATE')?.line ?? entry.line, notes, dialect.dates) ?? [];
      })
      .sort((a, b) => a - b);
  const ceremonies = weddings.filter((entry) => !/bann|licen[cs]e/i.test(valueAt(entry, 'TYPE')));
  const years = inOrder(ceremonies.some(hasDate) ? ceremonies : weddings);
  const deaths = events(record, '_WIDOWED');
  const isDivorced =
    said.has('divorced') || weddings.some((entry) => meaningOf(labelOf(entry)) === 'divorced');
  const marriages: Wedding[] =
    deaths.length > 0
      ? [{ year: years[0], endedBy: 'death', endYear: inOrder(deaths)[0] }]
      : isDivorced
        ? inTurn(years, inOrder(saying('divorced')))
        : [{ year: years[0] }];
  return { weddings: marriages, isPresumed };
}
