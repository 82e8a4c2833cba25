import { CsvError, parse } from 'csv-parse/sync';
import type { Choices } from '../choices.ts';
import { FileError } from '../import-errors.ts';
import type { Source } from '../source.ts';
import { isOurExport } from './export-layout.ts';
import { candidatesFor, headerKey } from './headers.ts';

export interface Row {
  line: number;
  cells: string[];
  /** In a workbook: its only text is merged across the columns. */
  isHeading?: boolean;
}

export interface Table {
  titles: Row[];
  /** The line of the header. */
  line: number;
  header: string[];
  rows: Row[];
}

const SEPARATORS = [',', ';', '\t', '|'];
/** How far down the header is looked for. */
const TOP = 50;

const count = (text: string, character: string) => text.split(character).length - 1;
const filled = (cells: string[]) => cells.filter((cell) => cell.trim()).length;

/** How much a row looks like a header: by the headers known, then by its width. */
function headerScore(cells: string[], { columns = {} }: Choices): number {
  const mapped = Object.keys(columns)
    .map(headerKey)
    .filter((key) => !/^\d*$/.test(key));
  const known = cells.filter((cell) => candidatesFor(cell).length > 0 || mapped.includes(headerKey(cell)));
  return new Set(known).size * 1000 + Math.min(filled(cells), 2);
}

function separatorOf(source: Source): string {
  const lines = source.text.slice(0, 64 * 1024).split('\n', TOP);
  const stated = /^"?sep=(.)/i.exec(lines[0] ?? '')?.[1];
  if (stated && SEPARATORS.includes(stated)) return stated;
  const scores = SEPARATORS.map((separator) => {
    const rows = lines.map((line) => line.split(separator));
    // A long header has commas of its own, so it counts for more if the next line splits into as many cells.
    const weight = (i: number) => (rows[i]?.length !== 1 && rows[i]?.length === rows[i + 1]?.length ? 3 : 1);
    const best = Math.max(...rows.map((cells, i) => headerScore(cells, source) * weight(i)));
    return best + count(lines.join(''), separator) / 100_000;
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ',';
}

/** Rows, with the lines that they start on. `badLine` is the line of an unmatched quote. */
function parseRows(text: string, delimiter: string, isLenient: boolean, { progress }: Source) {
  const rows: Row[] = [];
  let line = 1;
  const total = progress ? count(text, '\n') + 1 : 0;
  const on_record = (cells: string[]) => {
    if (cells.some((cell) => cell.trim())) rows.push({ line, cells });
    for (const cell of cells) if (cell.includes('\n')) line += count(cell, '\n');
    if (++line % 1000 === 0) progress?.(line, total);
    return null;
  };
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: isLenient,
      trim: !isLenient && delimiter !== '\t',
      on_record,
    });
  } catch (error) {
    if (error instanceof CsvError) return { rows, badLine: line };
    throw error;
  }
  // Two stray quotes make valid CSV, with all that lies between them in one cell.
  const width = rows.slice(0, TOP).reduce((widest, { cells }) => Math.max(widest, cells.length), 2);
  const spansRows = ({ cells }: Row) =>
    cells.some((cell) => {
      if (!cell.includes('\n')) return cell.startsWith(delimiter) && cells.length < width && !isLenient;
      const rowsHeld = count(cell, delimiter) / (width - 1);
      return (
        rowsHeld >= 1 &&
        (cells.length !== width || cell.startsWith(delimiter) || rowsHeld === count(cell, '\n'))
      );
    });
  return { rows, badLine: isOurExport(rows[0]?.cells ?? []) ? undefined : rows.find(spansRows)?.line };
}

/** Replaces ditto marks written as a bare quote, which CSV would read as the start of a quoted cell. */
function markDittos(text: string, delimiter: string): string {
  const edge = `[${delimiter}\\n]`;
  const alone = ` *"(?= *(?:${edge}|$))`;
  const wellQuoted = ` *("[^"]*(?:""[^"]*)*") *(?=${edge}|$)`;
  const beforeName = `"(?= [^"${delimiter}\\n]*(?:${edge}|$))`;
  const closedOnLine = `("[^"\\n]*[^"\\n${delimiter}]")(?=${edge}|$)`;
  const cell = new RegExp(`(?<=^|${edge})(?:${alone}|${closedOnLine}|${beforeName}|${wellQuoted})`, 'g');
  return text.replace(cell, (_, short?: string, long?: string) => short ?? long ?? '〃');
}

export function readRows(source: Source): Row[] {
  const separator = separatorOf(source);
  const strict = parseRows(source.text, separator, false, source);
  const { rows, badLine } = strict.badLine
    ? parseRows(markDittos(source.text, separator), separator, true, source)
    : strict;
  if (badLine) throw new FileError('unclosedQuote', badLine);
  return rows.filter(({ line, cells }) => line > 1 || !/^sep=/i.test(cells[0] ?? ''));
}

/** How much a sheet looks like a list of people: the headers known, or 0 if none is for names. */
export function sheetScore(rows: Row[], choices: Choices): number {
  const hasNames = ({ cells }: Row) => cells.some((cell) => /name/.test(candidatesFor(cell).join()));
  const headers = rows.slice(0, TOP).filter(hasNames);
  return Math.max(0, ...headers.map(({ cells }) => Math.floor(headerScore(cells, choices) / 1000)));
}

/** Reads two rows as one header: "Age" over "Males" and "Females". Empty if they cannot be one. */
function joinHeaders(upper: Row | undefined, lower: Row | undefined): string[] {
  const isKnown = (text: string) => candidatesFor(text).length > 0;
  if (!upper || !lower || filled(upper.cells) < 2) return [];
  let group = '';
  let isData = false;
  const header = Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, i) => {
    const [top = '', bottom = ''] = [upper.cells[i]?.trim(), lower.cells[i]?.trim()];
    group = top || (bottom && group);
    if (!bottom || bottom === top) return top;
    const both = [`${group} ${bottom}`, `${bottom} of ${group}`, bottom].find(isKnown);
    isData ||= /^\d/.test(bottom) || (!both && /name/.test(candidatesFor(top).join()));
    return both ?? `${top} ${bottom}`;
  });
  return isData ? [] : header;
}

/** Splits a sheet's rows into titles, the header, and the rows below it. */
export function readTable(rows: Row[], source: Choices): Table {
  const { headerLine } = source;
  if (headerLine === 0) {
    const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
    return { titles: [], line: 1, header: new Array(width).fill(''), rows };
  }
  const scores = rows.slice(0, TOP).map(({ cells }) => headerScore(cells, source));
  const at = headerLine
    ? rows.findIndex(({ line }) => line === headerLine)
    : scores.indexOf(Math.max(...scores));
  const row = rows[at];
  if (!row) throw headerLine ? new FileError('noHeader', headerLine) : new FileError('noRows');

  const [upper, lower] = [joinHeaders(rows[at - 1], row), joinHeaders(row, rows[at + 1])];
  const isBetter = (cells: string[]) => headerScore(cells, source) > headerScore(row.cells, source);
  const start = !headerLine && isBetter(upper) ? at - 1 : at;
  const end = start === at && isBetter(lower) ? at + 1 : at;
  const cells = start < at ? upper : end > at ? lower : row.cells;
  const header = cells.map((cell) => cell.replace(/[\s\p{Cc}]+/gu, ' ').trim());
  return { titles: rows.slice(0, start), line: row.line, header, rows: rows.slice(end + 1) };
}
