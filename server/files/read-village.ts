import { InputError } from '../village/input-error.ts';
import { isPrintable, LONGEST_NAME } from '../village/names.ts';
import type { VillageRecords } from '../village/records.ts';
import { checkSize, detectFormat, type Format } from './formats.ts';
import { noteImpossible } from './impossible.ts';
import { Notes } from './notes.ts';
import {
  countRecords,
  type ImportOptions,
  type ImportReport,
  type ReadResult,
  type Source,
} from './report.ts';
import { readVillageFile } from './village-file.ts';

// Each parser is loaded on first use, to keep the server quick to start.
const READERS: Record<Format, (source: Source) => Promise<ReadResult>> = {
  json: async ({ text }) => ({ records: readVillageFile(text) }),
  gedcom: async (source) => (await import('./gedcom/read.ts')).readGedcom(source),
  csv: async (source) => (await import('./csv/read.ts')).readCsv(source),
};

function checkOptions({ name, year }: ImportOptions) {
  if (name !== undefined && (!name.trim() || name.length > LONGEST_NAME || !isPrintable(name)))
    throw new InputError(`The village's name must be from 1 to ${LONGEST_NAME} printable characters.`);
  if (year !== undefined && !(Number.isInteger(year) && year >= 1 && year <= 9999))
    throw new InputError('The year must be a whole number from 1 to 9999.');
}

/**
 * Reads a village file, GEDCOM or CSV into records for `replaceVillage`, and changes nothing. A bad file
 * throws an `InputError`, which is a `ColumnsError` or an `EncodingError` if an option can fix it.
 */
export async function readVillage(
  bytes: Uint8Array,
  fileName: string,
  options: ImportOptions = {},
): Promise<{ records: VillageRecords; report: ImportReport }> {
  checkOptions(options);
  const { decode, peek } = await import('./text/decode.ts');
  const format = detectFormat(peek(bytes), fileName);
  checkSize(bytes.length, format);

  const notes = new Notes();
  const { text, encoding } = decode(bytes, format, notes, options.encoding);
  if (!/\S/.test(text)) throw new InputError('The file is empty.');
  const { records, ...found } = await READERS[format]({ ...options, text, fileName, notes });
  records.name = options.name?.trim() ?? records.name;

  noteImpossible(records, notes, format === 'json' ? text : undefined);
  const counts = countRecords(records);
  return { records, report: { format, encoding, name: records.name, counts, ...found, notes: notes.list() } };
}
