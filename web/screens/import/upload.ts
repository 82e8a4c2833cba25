import { prefix } from '../../shared/browser/prefix.ts';
import { Refused } from '../../shared/browser/requests.ts';
import { Unreachable } from '../../shared/relay/network.ts';
import type { Choices, JobMessage, Outcome, Stage } from './server-types.d.ts';

export interface Progress {
  stage: Stage | 'sending';
  percent?: number;
}

export interface UploadOptions {
  show(progress: Progress): void;
  signal: AbortSignal;
}

/** The upload id of each file. The server keeps it for a while, so other choices need no new upload. */
const sent = new WeakMap<File, string>();

async function post(path: string, body: object, { signal }: UploadOptions): Promise<Response> {
  const isPiece = body instanceof Blob;
  const response = await fetch(`${prefix}/api/import${path}`, {
    method: 'POST',
    headers: { 'content-type': isPiece ? 'application/octet-stream' : 'application/json' },
    body: isPiece ? body : JSON.stringify(body),
    signal,
  });
  if (!response.ok) throw new Refused((await response.json()).errors?.[0]);
  return response;
}

async function send(file: File, options: UploadOptions): Promise<string> {
  const begun = await post('/upload', { fileName: file.name, size: file.size }, options);
  const { upload, pieceBytes } = await begun.json();
  for (let at = 0; at < file.size; at += pieceBytes) {
    options.show({ stage: 'sending', percent: Math.floor((100 * at) / file.size) });
    await post(`/piece?upload=${upload}`, file.slice(at, at + pieceBytes), options);
  }
  sent.set(file, upload);
  return upload;
}

async function readResult({ body }: Response, { show }: UploadOptions): Promise<Outcome> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let chunk = await reader?.read(); chunk?.done === false; chunk = await reader?.read()) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop() ?? '';
    for (const message of lines.filter(Boolean).map((line): JobMessage => JSON.parse(line))) {
      if (message.kind !== 'progress') return message;
      show(message);
    }
  }
  throw new Unreachable('The answer was cut short.');
}

/** Previews a file, or imports it, sending it first if the server does not have it. */
export async function previewOrImport(
  job: 'preview' | 'import',
  file: File,
  choices: Choices,
  options: UploadOptions,
) {
  const path = job === 'preview' ? '/preview' : '';
  const start = (upload: string) => post(`${path}?upload=${upload}`, choices, options);
  const response = await start(sent.get(file) ?? (await send(file, options))).catch(async (error) => {
    if (!(error instanceof Refused && error.code === 'UPLOAD_GONE')) throw error;
    return start(await send(file, options));
  });
  return readResult(response, options);
}
