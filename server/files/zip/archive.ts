import { isUtf8 } from 'node:buffer';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry } from 'yauzl';
import { MB } from '../formats.ts';
import { FileError } from '../import-errors.ts';

/** A file in a zip. It is unpacked only when it is read, and never to disk. */
export interface ZipEntry {
  name: string;
  size: number;
  read(): Promise<Buffer>;
}

function damaged(): never {
  throw new FileError('damagedZip');
}

/** macOS writes names in UTF-8 without saying so. */
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const name = isUtf8(fileNameRaw)
    ? fileNameRaw.toString()
    : yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
  return name
    .replaceAll('\\', '/')
    .replace(/\p{Cc}/gu, ' ')
    .normalize();
}

/** yauzl stops as soon as an entry unpacks to more than its stated size, so that size can be trusted. */
async function unpack(zip: yauzl.ZipFile, entry: Entry): Promise<Buffer> {
  const bytes = Buffer.allocUnsafe(entry.uncompressedSize);
  let at = 0;
  for await (const chunk of await zip.openReadStreamPromise(entry)) at += chunk.copy(bytes, at);
  return crc32(bytes) === entry.crc32 ? bytes : damaged();
}

async function list(bytes: Buffer): Promise<ZipEntry[]> {
  const zip = await yauzl.fromBufferPromise(bytes, { decodeStrings: false });
  const entries: ZipEntry[] = [];
  for await (const entry of zip.eachEntry()) {
    const read = async () => {
      if (entry.isEncrypted()) throw new FileError('password');
      if (!entry.canDecodeFileData()) throw new FileError('zipMethod');
      return unpack(zip, entry).catch(damaged);
    };
    entries.push({ name: nameOf(entry), size: entry.uncompressedSize, read });
  }
  return entries;
}

/** The files in a zip, without its folders and what macOS, Windows and Excel leave beside files. */
export async function listZip(bytes: Buffer): Promise<ZipEntry[]> {
  const entries = await list(bytes).catch(damaged);
  return entries.filter(({ name }) => !/\/$|(^|\/)(__MACOSX\/|\._|~\$|\.DS_Store$|Thumbs\.db$)/.test(name));
}

export function checkUnpackedSize(entries: ZipEntry[], largest: number): void {
  if (entries.reduce((total, { size }) => total + size, 0) > largest)
    throw new FileError('unpacksTooLarge', largest / MB);
}
