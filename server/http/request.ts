import type { IncomingMessage } from 'node:http';
import { isLoopback } from './addresses.ts';
import { HttpError } from './http-error.ts';

export const isRead = ({ method }: IncomingMessage) => method === 'GET' || method === 'HEAD';

/** Whether a browser is asking for a page to show. */
export const wantsPage = ({ headers }: IncomingMessage) => headers.accept?.includes('text/html') === true;

export const wantsStream = ({ headers }: IncomingMessage) =>
  headers.accept?.includes('text/event-stream') === true;

export const queryOf = ({ url = '' }: IncomingMessage) => new URLSearchParams(/\?.*/.exec(url)?.[0]);

/** The client's IP address, as rate limits count it. */
export function clientAddress({ socket, headers }: IncomingMessage, isBehindProxy: boolean): string {
  const peer = socket.remoteAddress ?? '';
  // Anyone can send this header. Only its last entry, added by a proxy on this machine, is trusted.
  const forwarded = isBehindProxy && isLoopback(peer) ? headers['x-forwarded-for'] : undefined;
  const address = forwarded?.toString().split(',').at(-1)?.trim() ?? peer;
  // One machine may use any IPv6 address in its network, so only the /64 prefix counts.
  return address.includes('.') ? address : address.replace(/::.*/, '').split(':', 4).join(':');
}

/** The whole body. One that is too long is refused as soon as that is known, and is not kept in memory. */
export function readBody(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let bytes = 0;
    const refuse = () => {
      // The rest is read and dropped: a browser that is cut off mid-upload never shows the answer.
      request.off('data', keep).resume();
      chunks.length = 0;
      reject(
        new HttpError(413, 'TOO_LARGE', `The request is over ${maxBytes.toLocaleString('en')} bytes long.`),
      );
    };
    const keep = (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes > maxBytes) refuse();
      else chunks.push(chunk);
    };
    if (Number(request.headers['content-length']) > maxBytes) return refuse();
    request.on('data', keep).on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => reject(new HttpError(400, 'CUT_SHORT', 'The request was cut short.')));
  });
}
