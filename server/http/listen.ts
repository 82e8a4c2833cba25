import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { InputError } from '../village/input-error.ts';

export interface Listening {
  url: string;
  close(): Promise<void>;
}

export async function listen(listener: RequestListener, host: string, port: number): Promise<Listening> {
  const server = createServer(listener);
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
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
