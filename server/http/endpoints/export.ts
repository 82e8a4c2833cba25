import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { startExport } from '../../files/downloads/start-export.ts';
import { FORMATS, type Format } from '../../files/formats.ts';
import { LOCK_WAIT } from '../../village/busy.ts';
import { InputError } from '../../village/input-error.ts';
import { fold } from '../../village/names.ts';
import { HttpError } from '../http-error.ts';
import type { EndpointContext } from './endpoint.ts';

// Each download holds a process and a snapshot, so their number and their idle time are limited.
const MAX_DOWNLOADS = 8;
const STALLED_MS = 60_000;
let activeDownloads = 0;

const isFormat = (text: string): text is Format => Object.hasOwn(FORMATS, text);

/** A Content-Disposition header (RFC 6266), with the name in ASCII and then in full. */
function attachment(villageName: string, extension: string): string {
  const name = villageName.replace(/[\p{C}\s"*/:<>?\\|]+/gu, ' ').replace(/^[. ]+|[. ]+$/g, '') || 'village';
  const words = fold(name).match(/[a-z\d]+/g);
  const plain = words?.join('-') ?? 'village';
  const full = encodeURIComponent(name).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${plain}.${extension}"; filename*=UTF-8''${full}.${extension}`;
}

export async function download({ request, response, query, village, viewer, sandbox }: EndpointContext) {
  const format = query.get('format') ?? 'json';
  if (!isFormat(format))
    throw new InputError(`The format must be one of ${Object.keys(FORMATS).join(', ')}.`);
  if (activeDownloads >= MAX_DOWNLOADS)
    throw new HttpError(503, 'TOO_MANY_DOWNLOADS', {
      en: 'Too many downloads are under way. Try again in a moment.',
      cy: 'Mae gormod o lawrlwytho ar y gweill. Rhowch gynnig arall mewn munud.',
    });

  let file: { name: string; body: Readable } | undefined;
  activeDownloads++;
  try {
    const isSandbox = sandbox !== null;
    file = await startExport({ file: village.file, viewer, isSandbox, format, lockWaitMs: LOCK_WAIT.ms });
    const { type, extension } = FORMATS[format];
    response
      .setHeader('content-type', `${type}; charset=utf-8`)
      .setHeader('content-disposition', attachment(file.name, extension))
      .setTimeout(STALLED_MS, () => response.destroy());
    if (request.method === 'HEAD' || response.closed) return void response.end();
    await pipeline(file.body, response);
  } catch (error) {
    // A cancelled download is not an error.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  } finally {
    activeDownloads--;
    file?.body.destroy();
  }
}
