import { candidatesFor } from './headers.ts';
import type { Row, Table } from './table.ts';
import { keyOf, meaningsIn } from './vocabulary.ts';

/** The columns that only Gramps has. It may translate them. */
const HEADERS = {
  person: 'persoo?n personne individu grampsid',
  marriage:
    'marriage heirat hochzeit ehe trauung huwelijk mariage aegteskab vielse ekteskap giftermal vigsel',
  husband: 'husband father parent1 ehemann echtgenoot man mari epoux (aegte)?mand ektemann make',
  wife: 'wife mother parent2 ehefrau echtgenote vrouw femme epouse hustru kone maka',
  family: 'family familie gezin famille familj',
  child: 'child kind enfant barn',
  place: 'place ort locatie lieu sted plats',
  title: 'title titel titre tittel',
  name: 'name naam nom navn namn',
  within: 'enclosedby',
  date: 'date datum dato',
  source: 'source quelle bron kilde kalla',
  prefix: 'prefix prafix voorvoegsel prefixe',
  baptism: 'baptismdate taufdatum doopdatum datedebapteme',
  burial: 'burialdate beerdigungsdatum begrafenisdatum datedinhumation',
  residence: 'residenceplace',
};

type Header = keyof typeof HEADERS;
type Kind = 'place' | 'person' | 'marriage' | 'family';

/** The columns that are read in each kind of table. */
const COLUMNS: Record<Kind, Header[]> = {
  place: ['place', 'title', 'name', 'within'],
  person: ['person', 'prefix', 'baptism', 'burial', 'residence'],
  marriage: ['marriage', 'husband', 'wife', 'date', 'place', 'source'],
  family: ['family', 'child'],
};

export interface Section extends Table {
  kind: Kind;
}

const MOST_TITLES = 10;

const meaningsOf = meaningsIn(HEADERS);
const headerOf = (cell: string) => meaningsOf(keyOf(cell))[0];

/** An id may be written with or without its brackets, and in either case. */
export const idOf = (text = '') => text.replace(/^\[(.*)\]$/, '$1').toLowerCase();

function kindOf(cells: string[]): Kind | undefined {
  const headers = cells.map(headerOf);
  const has = (...all: Header[]) => all.every((header) => headers.includes(header));
  if (has('marriage') && (has('husband') || has('wife'))) return 'marriage';
  if (has('family', 'child')) return 'family';
  if (has('person') && cells.some((cell) => candidatesFor(cell)[0] === 'surname')) return 'person';
  return has('place') && (has('title') || has('name')) ? 'place' : undefined;
}

/** The tables of a Gramps CSV, or undefined if that is not what the rows are. */
export function sectionsOf(rows: Row[]): Section[] | undefined {
  const sections: Section[] = [];
  const titles: Row[] = [];
  for (const row of rows) {
    // Nearly every row but a header has an id or a date.
    const kind = row.cells.some((cell) => /^[[\d]/.test(cell)) ? undefined : kindOf(row.cells);
    if (kind) sections.push({ kind, line: row.line, titles: titles.splice(0), header: row.cells, rows: [] });
    else (sections.at(-1)?.rows ?? titles).push(row);
    if (titles.length > MOST_TITLES) return undefined;
  }
  const [first] = cellsOf(sections, 'person');
  const hasLinks = sections.some(({ kind }) => kind !== 'person');
  return first && (hasLinks || /^\[\w+\]$/.test(first.person ?? '')) ? sections : undefined;
}

/** Where each of a table's own columns is, counted from 0. */
export const columnsOf = ({ kind, header }: Section) =>
  header.flatMap((text, at) => {
    const name = headerOf(text);
    return name && COLUMNS[kind].includes(name) ? [[name, at] as const] : [];
  });

/** The rows of every table of one kind, each with its cells by name. */
export function cellsOf(sections: Section[], kind: Kind) {
  return sections
    .filter((section) => section.kind === kind)
    .flatMap((section) => {
      const columns = columnsOf(section);
      return section.rows.map(({ line, cells }) => {
        const row: Partial<Record<Header, string>> & { line: number } = { line };
        for (const [name, at] of columns) row[name] ||= cells[at]?.trim();
        return row;
      });
    });
}
