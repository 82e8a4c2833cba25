import { isZip, LARGEST_FILE, LARGEST_WORKBOOK } from '../formats.ts';
import { FileError } from '../import-errors.ts';
import { findPart, type Parts } from '../parts.ts';
import type { ImportOptions } from '../source.ts';
import { checkUnpackedSize, listZip, type ZipEntry } from './archive.ts';

/** Documents that are zips inside, by a file that each one holds. */
const DOCUMENTS = [
  [/^xl\/workbook[^/]*\.xml$/i, 'xlsx'],
  [/^xl\/workbook\.bin$/i, '.xlsb'],
  [/^META-INF\/manifest\.xml$/, 'OpenDocument (.ods)'],
  [/^([^/]+\.numbers\/)?Index(\/Document\.iwa|\.zip)$/, 'Numbers'],
  [/^word\/document\.xml$/, 'Word'],
] as const;

/** What may hold a village, likeliest first. The last can only be refused, but by name. */
const KINDS = [/\.ged(com)?$/i, /\.([ct]sv|xls[xm])$/i, /\.json$/i, /\.(xlsb?|ods|numbers)$/i, /\.txt$/i];

/** What GEDZIP calls its tree. */
const GEDZIP_TREE = 'gedcom.ged';

export interface Opened {
  bytes: Buffer;
  fileName: string;
  isWorkbook?: boolean;
}

async function isWorkbook(entries: ZipEntry[], largest: number): Promise<boolean> {
  const [, kind] = DOCUMENTS.find(([pattern]) => entries.some(({ name }) => pattern.test(name))) ?? [];
  if (!kind) return false;
  if (kind !== 'xlsx') throw new FileError('otherDocument', kind);
  checkUnpackedSize(entries, Math.min(largest, LARGEST_WORKBOOK));
  // The workbook's library has no such limit, so prove first that the stated sizes are true.
  for (const entry of entries) await entry.read();
  return true;
}

function chooseEntry(entries: ZipEntry[], asked: string | undefined, parts: Parts): ZipEntry {
  const byKind = KINDS.map((kind) => entries.filter(({ name }) => kind.test(name)));
  const candidates = byKind.flat();
  const namesOf = (some: ZipEntry[]) => some.map(({ name }) => name);
  const names = namesOf(candidates);
  if (names.length === 0) throw new FileError('nothingInZip');
  parts.entry = { names, unread: entries.length - 1 };

  const likeliest = byKind.find((kind) => kind.length > 0) ?? [];
  const found = likeliest.length === 1 ? likeliest[0] : likeliest.find(({ name }) => name === GEDZIP_TREE);
  const entry = asked === undefined ? found : candidates[findPart(names, asked)];
  if (!entry && asked !== undefined) throw new FileError('noSuchEntry', asked, names);
  if (!entry) throw new FileError('whichEntry', namesOf(likeliest));
  parts.entry.chosen = entry.name;
  return entry;
}

/** A workbook as it is, or the one file in any other zip that is to be read. */
export async function openZip(
  bytes: Buffer,
  fileName: string,
  { entry: asked, largestUnpacked = LARGEST_FILE }: ImportOptions,
  parts: Parts,
): Promise<Opened> {
  const entries = await listZip(bytes);
  if (await isWorkbook(entries, largestUnpacked)) return { bytes, fileName, isWorkbook: true };

  const entry = chooseEntry(entries, asked, parts);
  checkUnpackedSize([entry], Math.min(largestUnpacked, LARGEST_FILE));
  const inner = await entry.read();
  return {
    bytes: inner,
    fileName: entry.name === GEDZIP_TREE ? fileName : entry.name,
    isWorkbook: isZip(inner) && (await isWorkbook(await listZip(inner), largestUnpacked)),
  };
}
