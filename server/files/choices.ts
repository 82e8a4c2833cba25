import type { ColumnMapping } from './csv/fields.ts';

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
}
