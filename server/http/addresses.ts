import { isIPv4, isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import type { Site } from './site.ts';

/** Containers, virtual machines and VPNs have addresses that nobody else in the room can reach. */
const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vboxnet|utun|tun|wg|tailscale|bridge|VMware|VirtualBox)/i;

const isEverywhere = (host: string) => host === '0.0.0.0' || host === '::';

export const isLoopback = (host: string) =>
  host === 'localhost' ||
  host === '::1' ||
  (/^(::ffff:)?127\./.test(host) && isIPv4(host.replace('::ffff:', '')));

const urlOf = (host: string, port: number) => `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;

/** Where the server is, from the machine that it runs on. */
export const localUrl = (host: string, port: number) => urlOf(isEverywhere(host) ? '127.0.0.1' : host, port);

/** Where other people can reach the server, likeliest first. Not cached, since laptops change networks. */
export function joinUrls(
  { host, publicUrls }: Pick<Site, 'host' | 'publicUrls'>,
  port: number,
  interfaces = networkInterfaces,
): string[] {
  if (isLoopback(host)) return publicUrls;
  if (!isEverywhere(host)) return [...publicUrls, urlOf(host, port)];
  const found = Object.entries(interfaces()).flatMap(([name, addresses = []]) =>
    addresses
      .filter(
        ({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'),
      )
      .map(({ address }) => ({ url: urlOf(address, port), isVirtual: VIRTUAL.test(name) })),
  );
  const real = found.filter(({ isVirtual }) => !isVirtual);
  return [...publicUrls, ...(real.length > 0 ? real : found).map(({ url }) => url)];
}
