import type { VillageRecords } from '../village/records.ts';
import type { Progress } from '../village/replace.ts';
import type { Choices } from './choices.ts';
import type { Notes } from './notes.ts';
import type { SheetFindings } from './report.ts';

export interface ImportOptions extends Choices {
  progress?: Progress;
  /** In bytes: a lower limit than usual on what a zip or workbook may unpack to. */
  largestUnpacked?: number;
}

/** What each format's reader is given. */
export interface Source extends ImportOptions {
  text: string;
  fileName: string;
  notes: Notes;
}

/** What each format's reader returns. */
export type ReadResult = SheetFindings & { records: VillageRecords };
