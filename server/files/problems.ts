import { quoted } from '../village/input-error.ts';
import type { Translations } from '../village/language.ts';
import type { Choices } from './choices.ts';

/** Why a file cannot be imported. Its words name no flag, since the import page shows them too. */
export interface Problem extends Translations {
  /** The option that can settle it. The command adds its flag, and the page adds its control. */
  choice?: keyof Choices;
}

/** Every problem, by its code. `FileError` throws one. */
export const PROBLEMS = {
  // Options
  badName: (longest: number) => ({
    en: `The village's name must be from 1 to ${longest} printable characters.`,
    cy: `Rhaid i enw’r pentref fod rhwng 1 a ${longest} o nodau y gellir eu hargraffu.`,
  }),
  badYear: () => ({
    en: 'The year must be a whole number from 1 to 9999.',
    cy: 'Rhaid i’r flwyddyn fod yn rhif cyfan rhwng 1 a 9999.',
  }),

  // Any file
  empty: () => ({ en: 'The file is empty.', cy: 'Mae’r ffeil yn wag.' }),

  // GEDCOM
  notGedcom: () => ({
    en: 'The file is not GEDCOM: it does not start with "0 HEAD".',
    cy: 'Nid GEDCOM yw’r ffeil: dydy hi ddim yn dechrau â "0 HEAD".',
  }),
  noIndividuals: () => ({
    en: 'The GEDCOM file has nobody in it: there is no INDI record.',
    cy: 'Does neb yn y ffeil GEDCOM: does dim cofnod INDI ynddi.',
  }),

  // Sheets
  nobody: () => ({ en: 'The file has nobody in it.', cy: 'Does neb yn y ffeil.' }),
  noRows: () => ({
    en: 'The file is not a village file or GEDCOM, and as a sheet it has no rows below its header.',
    cy: 'Nid ffeil bentref na GEDCOM yw’r ffeil, ac fel dalen does ganddi ddim rhesi o dan ei phennawd.',
  }),
  unclosedQuote: (line: number) => ({
    en: `Line ${line} has a quotation mark (") that opens a cell and is not closed.`,
    cy: `Mae dyfynnod (") ar linell ${line} sy’n agor cell ac sydd heb ei gau.`,
  }),
  noHeader: (line: number) => ({
    en: `There is no header on line ${line}.`,
    cy: `Does dim pennawd ar linell ${line}.`,
    choice: 'headerLine',
  }),
  notAField: (field: string, fields: string[]) => ({
    en: `${quoted(field)} is not a field. Choose from ${fields.join(', ')} or ignore.`,
    cy: `Nid maes yw ${quoted(field)}. Dewiswch o blith ${fields.join(', ')} neu ignore.`,
  }),
  noSuchColumn: (column: string, columns: string[]) => ({
    en: `There is no column ${quoted(column)}. The columns are ${columns.join(', ')}.`,
    cy: `Does dim colofn ${quoted(column)}. Y colofnau yw ${columns.join(', ')}.`,
  }),

  // Village files
  notJson: (line: number | undefined, cause: string) => ({
    en: `The file is not valid JSON: ${cause}${line ? ` on line ${line}` : ''}`,
    cy: `Dydy’r ffeil ddim yn JSON dilys${line ? `: mae gwall ar linell ${line}` : ''}.`,
  }),
  notVillageFile: (format: string) => ({
    en: `The file is not a village file: it does not have "format": "${format}".`,
    cy: `Nid ffeil bentref yw hon: does dim "format": "${format}" ynddi.`,
  }),
  newerVersion: (version: number, known: number) => ({
    en: `The village file is of version ${version}, and this Pentref reads version ${known}. Upgrade Pentref.`,
    cy: `Fersiwn ${version} yw’r ffeil bentref, a fersiwn ${known} mae’r Pentref hwn yn ei darllen. Uwchraddiwch Pentref.`,
  }),
  faults: (faults: Translations[], more: number) => ({
    en: list('The village file has faults:', faults, 'en', more > 0 && `and ${more} more`),
    cy: list('Mae gwallau yn y ffeil bentref:', faults, 'cy', more > 0 && `a ${more} arall`),
  }),
} satisfies Record<string, (...values: never[]) => Problem>;

const list = (title: string, items: Translations[], language: keyof Translations, last: string | false) =>
  [title, ...items.map((item) => item[language]), last].filter(Boolean).join('\n  ');

export type ProblemCode = keyof typeof PROBLEMS;
