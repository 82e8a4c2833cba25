import { FileError } from './import-errors.ts';

export const MB = 1_000_000;

/** For any file, and for the one that is unpacked from a zip. */
export const LARGEST_FILE = 400 * MB;
/** For all of a workbook, once it is unpacked. */
export const LARGEST_WORKBOOK = 200 * MB;

export const FORMATS = {
  json: { title: 'village file', extension: 'json', type: 'application/json', largest: LARGEST_FILE },
  gedcom: {
    title: 'GEDCOM file',
    extension: 'ged',
    type: 'text/vnd.familysearch.gedcom',
    largest: LARGEST_FILE,
  },
  csv: { title: 'CSV file', extension: 'csv', type: 'text/csv', largest: 150 * MB },
};

export type Format = keyof typeof FORMATS;

/** A workbook is imported, but not exported. */
export type ImportFormat = Format | 'xlsx';

/** Workbooks and GEDZIP files are zips too. */
export const isZip = (bytes: Uint8Array) => ['80,75,3,4', '80,75,5,6'].includes(bytes.subarray(0, 4).join());

/** Refuses a file that is too large. It can be called before the format is known. */
export function checkSize(bytes: number, format?: Format): void {
  const { largest } = FORMATS[format ?? 'json'];
  if (bytes > largest) throw new FileError('tooLarge', format === 'csv', largest / MB);
}

/** The upload limit in megabytes. Before an upload, only the file's name is known. */
export function uploadLimit(fileName: string, sandboxMegabytes = Infinity): number {
  return Math.min(FORMATS[/\.[ct]sv$/i.test(fileName) ? 'csv' : 'json'].largest / MB, sandboxMegabytes);
}

/** Goes by how the text starts. The name is used only if that is unclear, to choose the error message. */
export function detectFormat(start: string, fileName: string): Format {
  if (/^\s*\{/.test(start)) return 'json';
  if (/^\s*0[ \t]+(HEAD\s*$|@[^@]+@[ \t])/im.test(start)) return 'gedcom';
  if (/^\s*\[\s*[{[\]]/.test(start)) return 'json';
  const [firstLine = ''] = start.trim().split(/[\r\n]/, 1);
  if (/[,;\t|]/.test(firstLine)) return 'csv';
  return /\.ged(com)?$/i.test(fileName) ? 'gedcom' : /\.json$/i.test(fileName) ? 'json' : 'csv';
}
