import type { ColumnMapping } from './csv/fields.ts';

export const NAME_ORDERS = ['forename-first', 'surname-first'] as const;

/** The user's options for an import, from flags or from the import page. */
export interface Choices {
  /** The village's name, in place of the one that the file gives or suggests. */
  name?: string;
  /** The village's present: the year of a census, or the year from which a family tree is seen. */
  year?: number;
  /** Such as "windows-1250", "macintosh" or "ansel", where the file does not say or is wrong. */
  encoding?: string;
  columns?: ColumnMapping;
  /** The line that a spreadsheet's header is on, or 0 if it has none. */
  headerLine?: number;
  /** Which part of a full name comes first, where the sheet as a whole does not show it. */
  nameOrder?: (typeof NAME_ORDERS)[number];
  /** What a sheet's own words mean, such as `{ 'Hans kone': 'wife' }`. */
  values?: Record<string, string>;
  /** A file in a zip, by name. */
  entry?: string;
  /** A workbook's sheet, by name or by position from 1. */
  sheet?: string;
  /** Makes everyone private who has not died. */
  hideLiving?: boolean;
}
