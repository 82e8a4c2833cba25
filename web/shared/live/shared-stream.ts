import { atom } from 'nanostores';
import { type GraphQLResponse, Observable } from 'relay-runtime';
import { type News, readStream, type StreamRequest } from './stream.ts';

export const connection = atom<'opening' | 'open' | 'lost'>('opening');

/**
 * A browser allows six connections to a server, so six tabs with a stream each would leave none for
 * queries. They share one through a worker, which unlike `navigator.locks` also exists on plain http.
 * Tabs share a stream if both their `request` and their `audience` are the same.
 */
export function sharedStream(request: StreamRequest, audience: unknown) {
  return Observable.create<GraphQLResponse>((sink) => {
    function hear(news: News) {
      if (news.kind === 'next') return sink.next(news.response);
      connection.set(news.kind === 'opened' ? 'open' : 'lost');
      if (news.kind === 'closed') sink.complete();
    }

    // Some phones have no shared workers, but nor do they keep many tabs awake.
    if (typeof SharedWorker === 'undefined') return void readStream(request, hear);

    const worker = new SharedWorker(new URL('./worker.ts', import.meta.url), {
      type: 'module',
      /* @vite-ignore */ name: JSON.stringify([request, audience]),
    });
    worker.onerror = () => readStream(request, hear);
    worker.port.onmessage = ({ data }) => hear(data);
    worker.port.postMessage(request);
    return () => worker.port.close();
  });
}
