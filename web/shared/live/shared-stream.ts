import { atom } from 'nanostores';
import { type GraphQLResponseWithData, Observable } from 'relay-runtime';
import { openStream, type StreamMessage, type StreamRequest } from './stream.ts';

export const connection = atom<'opening' | 'open' | 'lost'>('opening');

/**
 * A browser allows six connections to a server, so six tabs with a stream each would leave none for
 * queries. They share one through a worker, which unlike `navigator.locks` also exists on plain http.
 * Tabs share a stream if both their `request` and their `audience` are the same.
 */
export function sharedStream(request: StreamRequest, audience: unknown) {
  return Observable.create<GraphQLResponseWithData>((sink) => {
    function onMessage(message: StreamMessage) {
      connection.set(message?.data ? 'open' : 'lost');
      if (message) sink.next(message);
      else sink.complete();
    }

    // Some phones have no shared workers, but they also keep few tabs awake.
    if (typeof SharedWorker === 'undefined') return openStream(request, onMessage);

    const worker = new SharedWorker(new URL('./worker.ts', import.meta.url), {
      type: 'module',
      /* @vite-ignore */ name: JSON.stringify([request, audience]),
    });
    worker.onerror = () => openStream(request, onMessage);
    worker.port.onmessage = ({ data }) => onMessage(data);
    worker.port.postMessage(request);
    return () => worker.port.close();
  });
}
