import { once } from 'node:events';
import { createServer, request } from 'node:http';

/** Browsers trust localhost as they do https. A class has neither, so some APIs are missing there. */
export const INSECURE_ORIGIN = 'http://pentref.test';

/** An HTTP proxy through which a browser finds the server at `INSECURE_ORIGIN`, and finds nothing else. */
export async function proxyTo(serverUrl) {
  const proxy = createServer((incoming, outgoing) => {
    const { url, method, headers } = incoming;
    if (!url.startsWith(`${INSECURE_ORIGIN}/`)) return outgoing.writeHead(502).end();
    const onward = request(serverUrl + url.slice(INSECURE_ORIGIN.length), { method, headers }, (answer) => {
      outgoing.writeHead(answer.statusCode, answer.headers).flushHeaders();
      answer.on('error', () => outgoing.destroy()).pipe(outgoing);
    });
    outgoing.on('close', () => onward.destroy());
    incoming.pipe(onward.on('error', () => outgoing.destroy()));
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  return { address: `127.0.0.1:${proxy.address().port}`, stop: () => proxy.close().closeAllConnections() };
}
