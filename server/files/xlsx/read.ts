import type { Sheet, Workbook } from 'hucre';
import { readXlsx } from 'hucre/xlsx';
import type { Choices } from '../choices.ts';
import { readSheet } from '../csv/read.ts';
import { sheetScore } from '../csv/table.ts';
import { FileError } from '../import-errors.ts';
import { Notes } from '../notes.ts';
import { findPart, type Parts } from '../parts.ts';
import type { ReadResult, Source } from '../source.ts';
import { rowsOf } from './cells.ts';

/** A sheet is a rival to the best if it has this share of its known headers. */
const RIVAL = 2 / 3;
const MOST_CHARTS = 20;

const isHidden = ({ hidden, veryHidden }: Sheet) => hidden || veryHidden;
const isEmpty = ({ rows }: Sheet) => rows.every((row) => row.every((value) => value === null));
const namesOf = (sheets: Sheet[]) => sheets.map(({ name }) => name);

function scoreOf(sheet: Sheet, choices: Choices): number {
  const top = rowsOf({ ...sheet, rows: sheet.rows.slice(0, 200) }, false, new Notes());
  // A header with nothing below it is a blank form.
  return sheetScore(top.slice(0, -1), choices);
}

/** Hidden sheets are read only when asked for, since what they hold may not be meant for visitors. */
function findPeople(sheets: Sheet[], choices: Choices): Sheet {
  const shown = sheets.filter((sheet) => !isHidden(sheet));
  if (shown[0] && sheets.length === 1) return shown[0];
  const scores = shown.map((sheet) => scoreOf(sheet, choices));
  const best = Math.max(0, ...scores);
  if (best === 0) throw new FileError('noSheetOfPeople', namesOf(sheets));
  const rivals = shown.filter((_, at) => (scores[at] ?? 0) >= RIVAL * best);
  if (rivals[0] && rivals.length === 1) return rivals[0];
  throw new FileError('whichSheet', namesOf(rivals));
}

/** The library stops at a sheet that is only a chart, so it is asked again without that one. */
async function readWithoutCharts(
  bytes: Buffer,
  charts: string[] = [],
): Promise<Workbook & { names: string[] }> {
  const names: string[] = [];
  const isWanted = ({ name }: { name: string }) => {
    names.push(name);
    return !charts.includes(name);
  };
  try {
    return { ...(await readXlsx(bytes, { readStyles: true, sheets: isWanted })), names };
  } catch (error) {
    const chart = /missing worksheet file for sheet "(.*)"/.exec(String(error))?.[1];
    if (!chart || charts.length === MOST_CHARTS) throw new FileError('damagedWorkbook');
    return readWithoutCharts(bytes, [...charts, chart]);
  }
}

async function readChosenRows(bytes: Buffer, source: Omit<Source, 'text'>, parts: Parts) {
  const workbook = await readWithoutCharts(bytes);
  const filled = workbook.sheets.filter((sheet) => !isEmpty(sheet));
  if (filled.length === 0) throw new FileError('empty');
  parts.sheet = { names: namesOf(filled), unread: filled.length - 1 };

  const { sheet: asked } = source;
  const chosen = asked === undefined ? undefined : workbook.names[findPart(workbook.names, asked)];
  const sheet =
    asked === undefined ? findPeople(filled, source) : workbook.sheets.find(({ name }) => name === chosen);
  if (!sheet) throw new FileError('noSuchSheet', asked ?? '', namesOf(workbook.sheets));
  parts.sheet.chosen = sheet.name;
  return rowsOf(sheet, workbook.dateSystem === '1904', source.notes);
}

/** Reads one sheet of an Excel workbook. Check what it unpacks to first, with `openZip`. */
export async function readWorkbook(
  bytes: Buffer,
  source: Omit<Source, 'text'>,
  parts: Parts,
): Promise<ReadResult> {
  const rows = await readChosenRows(bytes, source, parts);
  return readSheet(rows, { ...source, sheet: parts.sheet?.chosen });
}
