import { z } from 'zod';
import { CHOICES } from '../../files/choices.ts';
import { uploadLimit } from '../../files/formats.ts';
import { type JobMessage, type Outcome, PIECE_BYTES } from '../../files/uploads/messages.ts';
import { runJob } from '../../files/uploads/run-job.ts';
import type { Upload } from '../../files/uploads/upload-queue.ts';
import { InputError } from '../../village/input-error.ts';
import { HttpError } from '../http-error.ts';
import type { EndpointContext } from './endpoint.ts';

const MAX_JOBS_PER_VILLAGE = 3;
/** Often enough that a proxy does not close an idle connection. */
const HEARTBEAT_MS = 15_000;

const queueOf = ({ site, sandbox }: EndpointContext) =>
  sandbox ? site.uploads.sandboxes : site.uploads.main;
const megabytesOf = ({ site, sandbox }: EndpointContext) =>
  sandbox ? site.sandboxes.limits.megabytes : undefined;

const GONE = { code: 'UPLOAD_GONE', message: 'That upload is no longer here. Send the file again.' } as const;

function uploadOf(context: EndpointContext): Upload {
  const upload = queueOf(context).find(context.village.file, context.query.get('upload'));
  if (!upload) throw new HttpError(404, GONE.code, GONE.message);
  return upload;
}

const FILE = z.object({ fileName: z.string().max(1000), size: z.int().min(0) });

export function beginUpload(context: EndpointContext) {
  const { fileName, size } = context.json(FILE);
  const limit = uploadLimit(fileName, megabytesOf(context));
  if (size > limit * 1_000_000)
    throw new HttpError(413, 'TOO_LARGE', `The file is too large: the limit here is ${limit} MB.`);
  const { id } = queueOf(context).begin(context.village.file, fileName, size);
  return { upload: id, pieceBytes: PIECE_BYTES };
}

export function addPiece(context: EndpointContext) {
  const upload = uploadOf(context);
  const due = Math.min(PIECE_BYTES, upload.size - upload.received);
  if (due === 0) throw new InputError('The whole file has come already.');
  if (context.body.length !== due) throw new InputError(`The next piece must be ${due} bytes long.`);
  upload.pieces.push(context.body);
  upload.received += due;
  return { received: upload.received };
}

/** Responds with a line of JSON for each `JobMessage`. The last is the outcome. */
async function respondWithJob(context: EndpointContext, isPreview: boolean): Promise<void> {
  const { village, response } = context;
  const uploads = queueOf(context);
  const choices = context.json(CHOICES);
  const { id, size, received } = uploadOf(context);
  if (received < size) throw new InputError(`Only ${received} of the file's ${size} bytes have come.`);
  if (uploads.countJobs(village.file) >= MAX_JOBS_PER_VILLAGE)
    throw new HttpError(429, 'IMPORT_BUSY', 'This village has imports waiting already. Try again soon.');

  response.setHeader('content-type', 'application/x-ndjson').setHeader('x-accel-buffering', 'no');
  const send = (message: JobMessage) => void response.write(`${JSON.stringify(message)}\n`);
  const heartbeat = setInterval(() => response.write('\n'), HEARTBEAT_MS).unref();
  const disconnected = new AbortController();
  response.once('close', () => disconnected.abort());
  send({ kind: 'progress', stage: 'waiting' });

  const queued = uploads.enqueue(village.file, async (): Promise<Outcome> => {
    // Looked up again, so that a waiting job does not keep a file in memory.
    const upload = uploads.find(village.file, id);
    if (!upload || disconnected.signal.aborted) return { kind: 'refused', ...GONE };
    const target = isPreview ? undefined : village.file;
    const job = { fileName: upload.fileName, choices, target, megabytes: megabytesOf(context) };
    // Once an import has begun it is finished, whether or not anyone is still watching.
    return runJob(job, upload.pieces, send, isPreview ? disconnected.signal : undefined);
  });
  const outcome = await queued.finally(() => clearInterval(heartbeat));

  if (outcome.kind === 'imported') {
    if (uploads.find(village.file, id)) uploads.remove(village.file);
    village.emit('change');
  }
  send(outcome);
  response.end();
}

export const previewUpload = (context: EndpointContext) => respondWithJob(context, true);
export const importUpload = (context: EndpointContext) => respondWithJob(context, false);
