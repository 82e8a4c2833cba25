import { once } from 'node:events';
import { createServer, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../village/input-error.ts';
import { HttpError } from './http-error.ts';
import { sendError } from './send-error.ts';

// Together these are under the ten seconds that Docker allows for a shutdown.
const ANSWER_MS = 5000;
const DELIVER_MS = 3000;

export async function listen(listener: RequestListener, host: string, port: number) {
  const latest = new Map<Socket, ServerResponse>();
  const server = createServer((request, response) => {
    latest.set(request.socket, response);
    if (server.listening) return listener(request, response);
    response.setHeader('connection', 'close');
    sendError(request, response, new HttpError(503, 'STOPPING', 'The server is stopping.'));
  });
  // With Node's default of five seconds, a busy server closes connections whose requests it has not read yet.
  server.keepAliveTimeout = 65_000;
  server.on('connection', (socket) => socket.once('close', () => latest.delete(socket)));

  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const causes: Record<string, string> = {
      EADDRINUSE: `Port ${port} is already in use. Stop what is using it, or choose another with --port or PORT.`,
      EACCES: `You may not listen on port ${port}. Choose another with --port or PORT.`,
      EADDRNOTAVAIL: `${host} is not an address of this machine.`,
      ENOTFOUND: `${host} is not an address of this machine.`,
    };
    const cause = causes[(error as NodeJS.ErrnoException).code ?? ''];
    throw cause ? new InputError(cause) : error;
  }

  /** Waits until every response passes the test, or the time is up. */
  async function untilAll(test: (response: ServerResponse) => boolean, ms: number) {
    const deadline = performance.now() + ms;
    while (![...latest.values()].every(test) && performance.now() < deadline) await sleep(10);
  }

  return {
    port: (server.address() as AddressInfo).port,
    /** A graceful shutdown: answers the requests in progress, calls `endStreams`, and closes the connections. */
    async close(endStreams: () => unknown) {
      const closed = once(server.close(), 'close');
      await untilAll((response) => response.headersSent, ANSWER_MS);
      await endStreams();
      await untilAll((response) => response.writableFinished, DELIVER_MS);
      server.closeAllConnections();
      await closed;
    },
  };
}
