import { createClient } from 'graphql-sse';
import type { GraphQLResponseWithData, Variables } from 'relay-runtime';

export interface StreamRequest {
  url: string;
  documentId: string | null | undefined;
  variables: Variables;
}

/** A result, or null when the stream has closed for any reason. */
export type StreamMessage = GraphQLResponseWithData | null;

/** The server pings every 12 seconds. Bad wifi can drop a connection without an error, and this detects it. */
const LONGEST_SILENCE_MS = 30_000;

/** Runs one subscription over server-sent events. The caller subscribes again after it closes. */
export function openStream(
  { url, ...operation }: StreamRequest,
  onMessage: (message: StreamMessage) => void,
) {
  let silence: ReturnType<typeof setTimeout> | undefined;
  function restartTimer() {
    clearTimeout(silence);
    silence = setTimeout(client.dispose, LONGEST_SILENCE_MS);
  }
  function onClose() {
    clearTimeout(silence);
    onMessage(null);
  }

  const client = createClient({
    url,
    retryAttempts: 0,
    // graphql-sse does not report pings, so the timer watches the bytes on their way to it.
    async fetchFn(...args: Parameters<typeof fetch>) {
      restartTimer();
      const response = await fetch(...args);
      const watcher = new TransformStream({
        transform(chunk, output) {
          restartTimer();
          output.enqueue(chunk);
        },
      });
      return new Response(response.body?.pipeThrough(watcher), response);
    },
  });
  const next = (result: unknown) => onMessage(result as GraphQLResponseWithData);
  return client.subscribe({ ...operation, query: '' }, { next, error: onClose, complete: onClose });
}
