import { z } from 'zod';
import { uploadLimit } from '../../files/formats.ts';
import { type JobMessage, type Outcome, PIECE_BYTES } from '../../files/uploads/messages.ts';
import { runJob } from '../../files/uploads/run-job.ts';
import type { Upload } from '../../files/uploads/upload-queue.ts';
import { InputError } from '../../village/input-error.ts';
import { HttpError } from '../http-error.ts';
import type { Call, Endpoint } from './endpoint.ts';

const MAX_JOBS_PER_VILLAGE = 3;
/** Often enough that a proxy does not close an idle connection. */
const HEARTBEAT_MS = 15_000;

const queueOf = ({ site, sandbox }: Call) => (sandbox ? site.uploads.sandboxes : site.uploads.main);
const megabytesOf = ({ site, sandbox }: Call) => (sandbox ? site.sandboxes.limits.megabytes : undefined);

const GONE = { code: 'UPLOAD_GONE', message: 'That upload is no longer here. Send the file again.' } as const;

function uploadOf(call: Call): Upload {
  const upload = queueOf(call).find(call.village.file, call.query.get('upload'));
  if (!upload) throw new HttpError(404, GONE.code, GONE.message);
  return upload;
}

const FILE = z.object({ fileName: z.string().max(1000), size: z.int().min(0) });

export const beginUpload: Endpoint = {
  who: 'editor',
  status: 201,
  answer(call) {
    const { fileName, size } = call.json(FILE);
    const limit = uploadLimit(fileName, megabytesOf(call));
    if (size > limit * 1_000_000)
      throw new HttpError(413, 'TOO_LARGE', `The file is too large: the limit here is ${limit} MB.`);
    return { upload: queueOf(call).begin(call.village.file, fileName, size).id, pieceBytes: PIECE_BYTES };
  },
};

export const addPiece: Endpoint = {
  who: 'editor',
  maxBodyBytes: PIECE_BYTES,
  answer(call) {
    const upload = uploadOf(call);
    const due = Math.min(PIECE_BYTES, upload.size - upload.received);
    if (due === 0) throw new InputError('The whole file has come already.');
    if (call.body.length !== due) throw new InputError(`The next piece must be ${due} bytes long.`);
    upload.pieces.push(call.body);
    upload.received += due;
    return { received: upload.received };
  },
};

const CHOICES = z.strictObject({
  name: z.string().optional(),
  year: z.number().optional(),
  encoding: z.string().max(100).optional(),
  columns: z.record(z.string(), z.string()).optional(),
  headerLine: z.int().min(0).optional(),
});

/** Responds with a line of JSON for each `JobMessage`. The last is the outcome. */
async function answerWithJob(call: Call, isPreview: boolean): Promise<void> {
  const { village, response } = call;
  const uploads = queueOf(call);
  const choices = call.json(CHOICES);
  const { id, size, received } = uploadOf(call);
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
    const job = { fileName: upload.fileName, choices, target, megabytes: megabytesOf(call) };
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

export const previewUpload: Endpoint = { who: 'editor', answer: (call) => answerWithJob(call, true) };

export const importUpload: Endpoint = { who: 'editor', answer: (call) => answerWithJob(call, false) };
