import { InputError } from '../village/input-error.ts';

const MB = 1_000_000;

export const FORMATS = {
  json: { title: 'village file', extension: 'json', type: 'application/json', largest: 400 * MB },
  gedcom: { title: 'GEDCOM file', extension: 'ged', type: 'text/vnd.familysearch.gedcom', largest: 400 * MB },
  csv: { title: 'CSV file', extension: 'csv', type: 'text/csv', largest: 150 * MB },
};

export type Format = keyof typeof FORMATS;

/** Refuses a file that is too large, which can be done before reading it or knowing its format. */
export function checkSize(bytes: number, format?: Format): void {
  const { largest } = FORMATS[format ?? 'json'];
  if (bytes <= largest) return;
  const what = format ? FORMATS[format].title : 'file';
  throw new InputError(`The file is too large: Pentref reads a ${what} of up to ${largest / MB} MB.`);
}

/** The most megabytes that may be uploaded under a name, which is all that is known before the upload. */
export function uploadLimit(fileName: string, sandboxMegabytes = Infinity): number {
  return Math.min(FORMATS[/\.[ct]sv$/i.test(fileName) ? 'csv' : 'json'].largest / MB, sandboxMegabytes);
}

/** By what the text starts with. The name decides only what a file that is none of them is refused as. */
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
