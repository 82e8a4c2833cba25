import { InputError } from '../village/input-error.ts';

const MB = 1_000_000;

export const FORMATS = {
  json: { title: 'village file', extension: 'json', type: 'application/json', largest: 400 * MB },
  gedcom: { title: 'GEDCOM file', extension: 'ged', type: 'text/vnd.familysearch.gedcom', largest: 400 * MB },
  csv: { title: 'CSV file', extension: 'csv', type: 'text/csv', largest: 150 * MB },
};

export type Format = keyof typeof FORMATS;

/** Refuses a file that is too large. It can be called before the format is known. */
export function checkSize(bytes: number, format?: Format): void {
  const { largest } = FORMATS[format ?? 'json'];
  if (bytes <= largest) return;
  const what = format ? FORMATS[format].title : 'file';
  throw new InputError(`The file is too large: Pentref reads a ${what} of up to ${largest / MB} MB.`);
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
  if (
    /[,;\t|]/.test(
      start
        .trim()
        .split(/[\r\n]/, 1)
        .join(''),
    )
  )
    return 'csv';
  return /\.ged(com)?$/i.test(fileName) ? 'gedcom' : /\.json$/i.test(fileName) ? 'json' : 'csv';
}
