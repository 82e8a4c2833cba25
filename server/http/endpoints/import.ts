import { z } from 'zod';
import { uploadLimit } from '../../files/formats.ts';
import { Desk, type Upload } from '../../files/uploads/desk.ts';
import { type News, type Outcome, PIECE_BYTES } from '../../files/uploads/messages.ts';
import { runJob } from '../../files/uploads/run-job.ts';
import { InputError } from '../../village/input-error.ts';
import { HttpError } from '../http-error.ts';
import type { Site } from '../site.ts';
import type { Call, Endpoint } from './endpoint.ts';

const SANDBOXES_ROOM = 200_000_000;
const JOBS_EACH = 3;
/** Often enough that no proxy takes a long wait for a dead connection. */
const HEARTBEAT_MS = 15_000;

const desks = new WeakMap<Site, Record<'main' | 'sandboxes', Desk>>();

/** The clerk has a desk apart, and so never waits behind the sandboxes. */
function deskOf({ site, sandbox }: Call): Desk {
  const both = desks.get(site) ?? { main: new Desk(Infinity), sandboxes: new Desk(SANDBOXES_ROOM) };
  desks.set(site, both);
  return sandbox ? both.sandboxes : both.main;
}

const megabytesOf = ({ site, sandbox }: Call) => (sandbox ? site.sandboxes.limits.megabytes : undefined);

const GONE = { code: 'UPLOAD_GONE', message: 'That upload is no longer here. Send the file again.' } as const;

function uploadOf(call: Call): Upload {
  const upload = deskOf(call).find(call.village.file, call.query.get('upload'));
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
    return { upload: deskOf(call).begin(call.village.file, fileName, size).id, pieceBytes: PIECE_BYTES };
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

/** Answers with a line of JSON for each piece of `News`. The last is the outcome. */
async function answerWithJob(call: Call, isPreview: boolean): Promise<void> {
  const { village, response } = call;
  const desk = deskOf(call);
  const choices = call.json(CHOICES);
  const { id, size, received } = uploadOf(call);
  if (received < size) throw new InputError(`Only ${received} of the file's ${size} bytes have come.`);
  if (desk.jobsOf(village.file) >= JOBS_EACH)
    throw new HttpError(429, 'IMPORT_BUSY', 'This village has imports waiting already. Try again soon.');

  response.setHeader('content-type', 'application/x-ndjson').setHeader('x-accel-buffering', 'no');
  const tell = (news: News) => void response.write(`${JSON.stringify(news)}\n`);
  const heartbeat = setInterval(() => response.write('\n'), HEARTBEAT_MS).unref();
  const left = new AbortController();
  response.once('close', () => left.abort());
  tell({ kind: 'progress', stage: 'waiting' });

  const turn = desk.inTurn(village.file, async (): Promise<Outcome> => {
    // Found again, so that a job holds no file in memory while it waits.
    const upload = desk.find(village.file, id);
    if (!upload || left.signal.aborted) return { kind: 'refused', ...GONE };
    const target = isPreview ? undefined : village.file;
    const job = { fileName: upload.fileName, choices, target, megabytes: megabytesOf(call) };
    // Once an import has begun it is finished, whether or not anyone is still watching.
    return runJob(job, upload.pieces, tell, isPreview ? left.signal : undefined);
  });
  const outcome = await turn.finally(() => clearInterval(heartbeat));

  if (outcome.kind === 'imported') {
    if (desk.find(village.file, id)) desk.forget(village.file);
    village.emit('change');
  }
  tell(outcome);
  response.end();
}

export const previewUpload: Endpoint = { who: 'editor', answer: (call) => answerWithJob(call, true) };

export const importUpload: Endpoint = { who: 'editor', answer: (call) => answerWithJob(call, false) };
