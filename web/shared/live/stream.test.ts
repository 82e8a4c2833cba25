import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openStream } from './stream.ts';

test('a stream stays open while it is pinged, and closes after 30 seconds of silence', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    vi.useRealTimers();
    server.close().closeAllConnections();
  });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const restarts = vi.spyOn(globalThis, 'clearTimeout');
  const messages = [];
  openStream({ url: `http://127.0.0.1:${server.address().port}`, variables: {} }, (message) =>
    messages.push(message),
  );

  const [, response] = await once(server, 'request');
  response.write('event: next\ndata: {"data":{"year":2016}}\n\n');
  await vi.waitFor(() => expect(messages).toEqual([{ data: { year: 2016 } }]));

  vi.advanceTimersByTime(20_000);
  restarts.mockClear();
  response.write(':\n\n');
  await vi.waitFor(() => expect(restarts).toHaveBeenCalled());
  await vi.advanceTimersByTimeAsync(20_000);
  expect(messages).toHaveLength(1);

  await vi.advanceTimersByTimeAsync(10_000);
  await vi.waitFor(() => expect(messages).toEqual([{ data: { year: 2016 } }, null]));
});
