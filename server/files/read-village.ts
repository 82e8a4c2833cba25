import { isPrintable, LONGEST_NAME } from '../village/names.ts';
import { isDeadIn, type PersonRecord, type VillageRecords } from '../village/records.ts';
import { checkSize, detectFormat, isZip } from './formats.ts';
import { limitHeapGrowth } from './heap-growth.ts';
import { impliedPresent } from './implied-present.ts';
import { FileError, ImportError } from './import-errors.ts';
import { noteImpossible } from './impossible.ts';
import { hideLiving, mayBeAliveToday } from './living.ts';
import { Notes } from './notes.ts';
import type { Parts } from './parts.ts';
import { presentHouse } from './present-house.ts';
import type { ImportReport } from './report.ts';
import type { ImportOptions, Source } from './source.ts';
import { readVillageFile } from './village-file.ts';

// Each parser is imported on first use, to keep the server quick to start.

function checkOptions({ name, year }: ImportOptions) {
  if (name !== undefined && (!name.trim() || name.length > LONGEST_NAME || !isPrintable(name)))
    throw new FileError('badName', LONGEST_NAME);
  if (year !== undefined && !(Number.isInteger(year) && year >= 1 && year <= 9999))
    throw new FileError('badYear');
}

async function readText(bytes: Buffer, source: Omit<Source, 'text'>) {
  const { decode, peek } = await import('./text/decode.ts');
  const { isBlank, wholeText } = await import('./text/pieces.ts');
  const format = detectFormat(peek(bytes), source.fileName);
  checkSize(bytes.length, format);
  if (source.sheet !== undefined) throw new FileError('notAWorkbook');
  const { pieces, encoding } = decode(bytes, format, source.notes, source.encoding);
  if (isBlank(pieces)) throw new FileError('empty');
  if (format === 'json') {
    limitHeapGrowth(bytes.length);
    const { parseJson } = await import('./parse-json.ts');
    return { format, encoding, json: pieces, records: readVillageFile(await parseJson(pieces)) };
  }
  const read =
    format === 'csv'
      ? (await import('./csv/read.ts')).readCsv
      : (await import('./gedcom/read.ts')).readGedcom;
  return { format, encoding, json: undefined, ...read({ ...source, text: wholeText(pieces) }) };
}

async function readFile(file: Buffer, given: Omit<Source, 'text'>, parts: Parts) {
  const { bytes, fileName, isWorkbook } = isZip(file)
    ? await (await import('./zip/open-zip.ts')).openZip(file, given.fileName, given, parts)
    : { bytes: file, fileName: given.fileName };
  if (given.entry !== undefined && !parts.entry) throw new FileError('notAZip');
  const source = { ...given, fileName };
  if (!isWorkbook) return readText(bytes, source);
  const result = await (await import('./xlsx/read.ts')).readWorkbook(bytes, source, parts);
  return { format: 'xlsx' as const, encoding: 'utf-8', json: undefined, ...result };
}

function countRecords({ streets, houses, people, marriages }: VillageRecords) {
  const count = (test: (person: PersonRecord) => unknown) =>
    people.reduce((total, person) => total + (test(person) ? 1 : 0), 0);
  const mayBeAlive = mayBeAliveToday();
  return {
    streets: streets.length,
    houses: houses.length,
    people: people.length,
    marriages: marriages.length,
    parentLinks: people.reduce((total, { parents = [] }) => total + parents.length, 0),
    dead: count(isDeadIn),
    private: count((person) => person.private),
    withoutHome: count((person) => person.residence === undefined),
    visibleLiving: count((person) => !person.private && mayBeAlive(person)),
  };
}

/**
 * Reads a village file, GEDCOM, CSV or workbook, zipped or not, into records for `replaceVillage`, and
 * changes nothing. A bad file throws an `ImportError`.
 */
export async function readVillage(
  bytes: Buffer,
  fileName: string,
  options: ImportOptions = {},
): Promise<{ records: VillageRecords; report: ImportReport }> {
  checkOptions(options);
  const notes = new Notes();
  const parts: Parts = {};
  const { records, json, ...found } = await readFile(bytes, { ...options, fileName, notes }, parts).catch(
    (error) => {
      if (error instanceof ImportError) error.parts = parts;
      throw error;
    },
  );
  records.name = options.name?.trim() ?? records.name;
  const present =
    options.year ?? records.presentYear ?? (found.format !== 'json' && impliedPresent(records.people));
  if (present) records.presentYear = present;
  // Our own exports state the residences of their present, which may not be this one.
  for (const person of records.people)
    if (options.year && person.homes) person.residence = presentHouse(person, options.year);
  if (options.hideLiving) hideLiving(records);

  noteImpossible(records, notes, json);
  const counts = countRecords(records);
  return { records, report: { name: records.name, counts, parts, ...found, notes: notes.list() } };
}
