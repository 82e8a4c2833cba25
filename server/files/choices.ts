import { z } from 'zod';

export const NAME_ORDERS = ['forename-first', 'surname-first'] as const;

/** The user's options for an import, from flags or from the import page. */
export const CHOICES = z.strictObject({
  /** The village's name, in place of the one that the file gives or suggests. */
  name: z.string().optional(),
  /** The village's present: the year of a census, or the year from which a family tree is seen. */
  year: z.number().optional(),
  /** Such as "windows-1250", "macintosh" or "ansel", where the file does not say or is wrong. */
  encoding: z.string().max(100).optional(),
  /** A `ColumnMapping`. */
  columns: z.record(z.string(), z.string()).optional(),
  /** The line that a spreadsheet's header is on, or 0 if it has none. */
  headerLine: z.int().min(0).optional(),
  /** Which part of a full name comes first, where the sheet as a whole does not show it. */
  nameOrder: z.enum(NAME_ORDERS).optional(),
  /** What a sheet's own words mean, such as `{ 'Hans kone': 'wife' }`. */
  values: z.record(z.string(), z.string()).optional(),
  /** A file in a zip, by name. */
  entry: z.string().optional(),
  /** A workbook's sheet, by name or by position from 1. */
  sheet: z.string().optional(),
  /** Makes everyone private who has not died. */
  hideLiving: z.boolean().optional(),
});

export type Choices = z.infer<typeof CHOICES>;
