import type { VillageStream } from '../village/records.ts';
import type { Format } from './formats.ts';
import { writeVillageFile } from './village-file.ts';

const WRITERS: Record<Format, () => Promise<(village: VillageStream) => Iterable<string>>> = {
  json: async () => writeVillageFile,
  gedcom: async () => (await import('./gedcom/write.ts')).writeGedcom,
  csv: async () => (await import('./csv/write.ts')).writeCsv,
};

/** Each write to a file or socket has a cost, so small pieces are joined up to this size. */
const CHUNK = 64 * 1024;

/**
 * A village as the text of a file, in chunks. Some formats read a list twice, so a village from a database
 * needs its own connection and snapshot.
 */
export async function* writeVillage(village: VillageStream, format: Format): AsyncGenerator<string> {
  const write = await WRITERS[format]();
  let chunk = '';
  for (const piece of write(village)) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk) yield chunk;
}
