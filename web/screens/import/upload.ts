import { prefix } from '../../shared/browser/prefix.ts';
import { Refused } from '../../shared/browser/requests.ts';
import { Unreachable } from '../../shared/relay/network.ts';
import type { Choices, News, Outcome, Stage } from './server-types.d.ts';

export interface Progress {
  stage: Stage | 'sending';
  percent?: number;
}

export interface Watcher {
  show(progress: Progress): void;
  signal: AbortSignal;
}

/** The server keeps a file for a while, so that trying other choices does not send it again. */
const sent = new WeakMap<File, string>();

async function post(path: string, body: object, { signal }: Watcher): Promise<Response> {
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

async function send(file: File, watcher: Watcher): Promise<string> {
  const begun = await post('/upload', { fileName: file.name, size: file.size }, watcher);
  const { upload, pieceBytes } = await begun.json();
  for (let at = 0; at < file.size; at += pieceBytes) {
    watcher.show({ stage: 'sending', percent: Math.floor((100 * at) / file.size) });
    await post(`/piece?upload=${upload}`, file.slice(at, at + pieceBytes), watcher);
  }
  sent.set(file, upload);
  return upload;
}

async function hear({ body }: Response, { show }: Watcher): Promise<Outcome> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let chunk = await reader?.read(); chunk?.done === false; chunk = await reader?.read()) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop() ?? '';
    for (const news of lines.filter(Boolean).map((line): News => JSON.parse(line))) {
      if (news.kind !== 'progress') return news;
      show(news);
    }
  }
  throw new Unreachable('The answer was cut short.');
}

/** Previews a file, or imports it, sending it first if the server does not have it. */
export async function ask(job: 'preview' | 'import', file: File, choices: Choices, watcher: Watcher) {
  const path = job === 'preview' ? '/preview' : '';
  const start = (upload: string) => post(`${path}?upload=${upload}`, choices, watcher);
  const response = await start(sent.get(file) ?? (await send(file, watcher))).catch(async (error) => {
    if (!(error instanceof Refused && error.code === 'UPLOAD_GONE')) throw error;
    return start(await send(file, watcher));
  });
  return hear(response, watcher);
}
