import type { GraphQLResponse } from 'relay-runtime';

export interface StreamRequest {
  url: string;
  body: string;
}

export type News = { kind: 'opened' } | { kind: 'next'; response: GraphQLResponse } | { kind: 'closed' };

/** The server pings every 12 seconds. Bad wifi drops a connection without saying so, and this finds out. */
const LONGEST_SILENCE_MS = 30_000;

/** Reads one subscription's server-sent events until it ends, for whatever reason. */
export async function readStream({ url, body }: StreamRequest, tell: (news: News) => void) {
  const abort = new AbortController();
  const giveUpLater = () => setTimeout(() => abort.abort(), LONGEST_SILENCE_MS);
  let silence = giveUpLater();
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', accept: 'text/event-stream' },
      body,
      signal: abort.signal,
    });
    if (!response.ok || !response.body) return;
    tell({ kind: 'opened' });

    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let unfinished = '';
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      clearTimeout(silence);
      silence = giveUpLater();
      const lines = (unfinished + chunk.value).split('\n');
      unfinished = lines.pop() ?? '';
      for (const line of lines) {
        if (line.startsWith('data: {'))
          tell({ kind: 'next', response: JSON.parse(line.slice('data: '.length)) });
      }
    }
  } catch {
    // A drop is no different from an ending: the listener subscribes again.
  } finally {
    clearTimeout(silence);
    abort.abort();
    tell({ kind: 'closed' });
  }
}
