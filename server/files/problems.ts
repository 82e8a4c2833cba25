import { quoted } from '../village/input-error.ts';
import type { Translations } from '../village/language.ts';

/** Why a file cannot be imported. Its words name no flag, since the import page shows them too. */
export interface Problem extends Translations {
  /** The option that can settle it. The command adds its flag, and the page adds its control. */
  choice?: 'encoding' | 'headerLine' | 'entry' | 'sheet';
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
  tooLarge: (isCsv: boolean, megabytes: number) => ({
    en: `The file is too large: Pentref reads a ${isCsv ? 'CSV file' : 'file'} of up to ${megabytes} MB.`,
    cy: `Mae’r ffeil yn rhy fawr: mae Pentref yn darllen ${isCsv ? 'ffeil CSV' : 'ffeil'} o hyd at ${megabytes} MB.`,
  }),
  notText: () => ({
    en: 'The file is not text, a workbook or a zip, so it cannot be read.',
    cy: 'Nid testun, llyfr gwaith na zip yw’r ffeil, felly does dim modd ei darllen.',
  }),
  otherDocument: (kind: string) => ({
    en: `Pentref does not read ${kind} files. Save a sheet as .xlsx or CSV, or a family tree as GEDCOM.`,
    cy: `Dydy Pentref ddim yn darllen ffeiliau ${kind}. Cadwch ddalen fel .xlsx neu CSV, neu goeden deulu fel GEDCOM.`,
  }),
  otherArchive: (kind: string) => ({
    en: `The file is compressed with ${kind}. Unpack it first or, if it is a Gramps backup, export it as GEDCOM.`,
    cy: `Mae’r ffeil wedi’i chywasgu â ${kind}. Dadbaciwch hi’n gyntaf neu, os copi wrth gefn o Gramps yw hi, allforiwch hi fel GEDCOM.`,
  }),
  password: () => ({
    en: 'The file is protected by a password. Save a copy without one.',
    cy: 'Mae cyfrinair yn diogelu’r ffeil. Cadwch gopi heb gyfrinair.',
  }),

  // Encodings
  unknownEncoding: (line: number) => ({
    en: `Line ${line} is not UTF-8, and its encoding is in doubt.`,
    cy: `Nid UTF-8 yw llinell ${line}, ac mae amheuaeth am ei hamgodiad.`,
    choice: 'encoding',
  }),
  notAnEncoding: (name: string) => ({
    en: `${quoted(name)} is not an encoding. Try utf-8, windows-1252, gbk, macintosh or ansel.`,
    cy: `Nid amgodiad yw ${quoted(name)}. Rhowch gynnig ar utf-8, windows-1252, gbk, macintosh neu ansel.`,
  }),
  wrongEncoding: (name: string) => ({
    en: `The file is not valid ${name} text.`,
    cy: `Dydy’r ffeil ddim yn destun ${name} dilys.`,
    choice: 'encoding',
  }),

  // Zips
  damagedZip: () => ({
    en: 'The zip or workbook is damaged, or was cut short. Download or save it again.',
    cy: 'Mae’r zip neu’r llyfr gwaith wedi’i ddifrodi, neu wedi’i dorri’n fyr. Lawrlwythwch neu cadwch ef eto.',
  }),
  zipMethod: () => ({
    en: 'The zip is compressed in a way that Pentref does not read. Unzip it first.',
    cy: 'Mae’r zip wedi’i gywasgu mewn ffordd nad yw Pentref yn ei darllen. Dadsipiwch ef yn gyntaf.',
  }),
  unpacksTooLarge: (megabytes: number) => ({
    en: `The file is too large once unpacked: the limit is ${megabytes} MB.`,
    cy: `Mae’r ffeil yn rhy fawr ar ôl ei dadbacio: ${megabytes} MB yw’r terfyn.`,
  }),
  nothingInZip: () => ({
    en: 'The zip holds no .ged, .csv, .xlsx or .json file.',
    cy: 'Does dim ffeil .ged, .csv, .xlsx na .json yn y zip.',
  }),
  whichEntry: (names: string[]) => ({
    en: `The zip holds several files that could be the village: ${some(names)}.`,
    cy: `Mae sawl ffeil yn y zip a allai fod yn bentref: ${some(names)}.`,
    choice: 'entry',
  }),
  noSuchEntry: (name: string, names: string[]) => ({
    en: `${quoted(name)} does not name one file in the zip. It has ${some(names)}.`,
    cy: `Dydy ${quoted(name)} ddim yn enwi un ffeil yn y zip. Mae ynddo ${some(names)}.`,
    choice: 'entry',
  }),
  notAZip: () => ({
    en: 'A file within a zip was asked for, but this is not a zip.',
    cy: 'Gofynnwyd am ffeil o fewn zip, ond nid zip yw hon.',
  }),

  // Workbooks
  damagedWorkbook: () => ({
    en: 'The workbook is damaged, or has a sheet that spans over 20 million cells. Save the sheet as CSV.',
    cy: 'Mae’r llyfr gwaith wedi’i ddifrodi, neu mae dalen ynddo’n ymestyn dros 20 miliwn o gelloedd. Cadwch y ddalen fel CSV.',
  }),
  whichSheet: (names: string[]) => ({
    en: `Several sheets list people: ${some(names)}.`,
    cy: `Mae sawl dalen yn rhestru pobl: ${some(names)}.`,
    choice: 'sheet',
  }),
  noSheetOfPeople: (names: string[]) => ({
    en: `No visible sheet has a header for people's names. The sheets are ${some(names)}.`,
    cy: `Does gan yr un ddalen weladwy bennawd ar gyfer enwau pobl. Y dalennau yw ${some(names)}.`,
    choice: 'sheet',
  }),
  noSuchSheet: (name: string, names: string[]) => ({
    en: `There is no sheet ${quoted(name)}. The sheets are ${some(names)}.`,
    cy: `Does dim dalen ${quoted(name)}. Y dalennau yw ${some(names)}.`,
    choice: 'sheet',
  }),
  notAWorkbook: () => ({
    en: 'A sheet was asked for, but the file is not a workbook.',
    cy: 'Gofynnwyd am ddalen, ond nid llyfr gwaith yw’r ffeil.',
  }),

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
  notAMeaning: (meaning: string, meanings: string[]) => ({
    en: `${quoted(meaning)} is not a relationship, sex or marital condition. Choose from ${meanings.join(', ')}.`,
    cy: `Nid perthynas, rhyw na statws priodasol yw ${quoted(meaning)}. Dewiswch o blith ${meanings.join(', ')}.`,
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

const some = (names: string[]) => names.slice(0, 20).map(quoted).join(', ') + (names.length > 20 ? '…' : '');

const list = (title: string, items: Translations[], language: keyof Translations, last: string | false) =>
  [title, ...items.map((item) => item[language]), last].filter(Boolean).join('\n  ');

export type ProblemCode = keyof typeof PROBLEMS;
