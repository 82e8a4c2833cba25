import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';

/**
 * Stands in front of a server, and counts the bytes of each response's body as it is sent. Unlike a page's
 * own list of requests, it sees those of a shared worker too.
 */
export async function countTraffic(serverUrl: string) {
  const responses: { type: string; bytes: number }[] = [];
  const proxy = createServer((incoming, outgoing) => {
    const { url = '/', method, headers } = incoming;
    // A browser offers only gzip on plain http, except to localhost.
    const options = { path: url, method, headers: { ...headers, 'accept-encoding': 'gzip' } };
    const onward = request(serverUrl, options, (answer) => {
      const counted = { type: answer.headers['content-type'] ?? '', bytes: 0 };
      responses.push(counted);
      outgoing.writeHead(answer.statusCode ?? 502, answer.headers).flushHeaders();
      answer.on('data', (chunk: Buffer) => {
        counted.bytes += chunk.length;
      });
      answer.on('error', () => outgoing.destroy()).pipe(outgoing);
    });
    outgoing.on('close', () => onward.destroy());
    incoming.pipe(onward.on('error', () => outgoing.destroy()));
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    /** So far, in the responses whose content type contains this text. */
    bytes: (type = '') =>
      responses.filter((each) => each.type.includes(type)).reduce((sum, each) => sum + each.bytes, 0),
    stop: () => proxy.close().closeAllConnections(),
  };
}
