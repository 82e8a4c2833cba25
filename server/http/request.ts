import type { IncomingMessage, ServerResponse } from 'node:http';
import { HttpError } from './http-error.ts';

export const isRead = ({ method }: IncomingMessage) => method === 'GET' || method === 'HEAD';

/** Whether this is a person with a browser, and not a program. */
export const wantsPage = ({ headers }: IncomingMessage) => headers.accept?.includes('text/html') === true;

export const wantsStream = ({ headers }: IncomingMessage) =>
  headers.accept?.includes('text/event-stream') === true;

export const queryOf = ({ url = '' }: IncomingMessage) => new URLSearchParams(/\?.*/.exec(url)?.[0]);

export function wrongMethod(response: ServerResponse, allowed: string[]): HttpError {
  response.setHeader('allow', allowed.join(', '));
  return new HttpError(405, 'WRONG_METHOD', `This address takes only ${allowed.join(' or ')}.`);
}

/** The whole body. One that is too long is refused as soon as that is known, and is never held. */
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
