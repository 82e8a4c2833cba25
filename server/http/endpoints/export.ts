import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { Connection } from '../../../db/connection.ts';
import { connect } from '../../../db/open.ts';
import { openPublicView } from '../../../db/public-view.ts';
import { FORMATS, type Format } from '../../files/formats.ts';
import { writeVillage } from '../../files/write-village.ts';
import { InputError } from '../../village/input-error.ts';
import { fold } from '../../village/names.ts';
import { Reader } from '../../village/queries/reader.ts';
import { readRecords } from '../../village/read-records.ts';
import { withStorageErrors } from '../../village/storage-error.ts';
import { HttpError } from '../http-error.ts';
import type { EndpointContext } from './endpoint.ts';

// Each download holds a connection and a snapshot, so their number and their idle time are limited.
const MAX_DOWNLOADS = 8;
const STALLED_MS = 60_000;
let activeDownloads = 0;

const isFormat = (text: string): text is Format => Object.hasOwn(FORMATS, text);

/** A download needs its own connection, since the village's must be free between one chunk and the next. */
function connectForDownload({ village, viewer, sandbox }: EndpointContext): Sqlite.Database {
  if (!sandbox)
    return viewer === 'clerk'
      ? connect(village.file, { readonly: true, timeout: 0 })
      : openPublicView(village.file);
  // A sandbox has no write-ahead log, so a slow reader would lock its writers out. It is small enough to copy.
  const { sqlite } = village.connection;
  const copy = sqlite.transaction(() => {
    // This read takes the lock. `serialize` would report a locked file as a lack of memory.
    sqlite.pragma('schema_version');
    return sqlite.serialize();
  });
  return new Sqlite(copy());
}

/** A Content-Disposition header (RFC 6266), with the name in ASCII and then in full. */
function attachment(villageName: string, extension: string): string {
  const name = villageName.replace(/[\p{C}\s"*/:<>?\\|]+/gu, ' ').replace(/^[. ]+|[. ]+$/g, '') || 'village';
  const words = fold(name).match(/[a-z\d]+/g);
  const plain = words?.join('-') ?? 'village';
  const full = encodeURIComponent(name).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${plain}.${extension}"; filename*=UTF-8''${full}.${extension}`;
}

/** Gives the event loop a turn after each chunk. Otherwise a fast download would block other requests. */
async function* yieldingToOthers(chunks: AsyncIterable<string>) {
  for await (const chunk of chunks) yield await setImmediate(chunk);
}

export async function download(context: EndpointContext) {
  const { request, response, query, village } = context;
  const format = query.get('format') ?? 'json';
  if (!isFormat(format))
    throw new InputError(`The format must be one of ${Object.keys(FORMATS).join(', ')}.`);
  if (activeDownloads >= MAX_DOWNLOADS)
    throw new HttpError(503, 'TOO_MANY_DOWNLOADS', {
      en: 'Too many downloads are under way. Try again in a moment.',
      cy: 'Mae gormod o lawrlwytho ar y gweill. Rhowch gynnig arall mewn munud.',
    });

  const sqlite = withStorageErrors(village.file, () => connectForDownload(context));
  let chunks: AsyncGenerator<string> | undefined;
  activeDownloads++;
  try {
    sqlite.exec('begin');
    const records = withStorageErrors(village.file, () => readRecords(new Reader(new Connection(sqlite))));
    const { type, extension } = FORMATS[format];
    response
      .setHeader('content-type', `${type}; charset=utf-8`)
      .setHeader('content-disposition', attachment(records.name, extension))
      .setTimeout(STALLED_MS, () => response.destroy());
    if (request.method === 'HEAD') return void response.end();
    chunks = writeVillage(records, format);
    await pipeline(yieldingToOthers(chunks), response);
  } catch (error) {
    // A cancelled download is not an error.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  } finally {
    activeDownloads--;
    // SQLite will not close while a statement is being iterated.
    await chunks?.return(undefined);
    sqlite.close();
  }
}
