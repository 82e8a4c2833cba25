import { InvalidArgumentError, Option } from 'commander';
import type { DataOption } from './data-folder.ts';
import { wholeNumber } from './whole-number.ts';

export interface ServeOptions extends DataOption {
  port: number;
  host: string;
  private?: boolean;
  passwordFile?: string;
  publicUrl?: string[];
  allowOrigin?: string[];
  maxSandboxes: number;
  sandboxMegabytes: number;
  sandboxDays: number;
}

/** Node would take an empty address to mean every address. */
function parseHost(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Give an address, such as 0.0.0.0.');
  return text;
}

function addOrigin(text: string, earlier: string[] = []): string[] {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` && !text.includes('*'))
    return [...earlier, url.origin];
  throw new InvalidArgumentError('Give one site’s address with no path, such as https://village.example.');
}

export const serveOptions = [
  new Option('--port <number>', 'the port; 0 takes any that is free')
    .env('PORT')
    .default(4000)
    .argParser(wholeNumber(0, 65535)),
  new Option('--host <address>', 'the address to listen on; 0.0.0.0 lets the network in')
    .default('127.0.0.1')
    .argParser(parseHost),
  new Option('--private', 'need the clerk’s password for everything'),
  new Option('--password-file <file>', 'a file whose first line is the clerk’s password'),
  new Option('--public-url <url>', 'the address that people use, such as a proxy’s (repeatable)').argParser(
    addOrigin,
  ),
  new Option('--allow-origin <url>', 'another site whose pages may call the APIs (repeatable)').argParser(
    addOrigin,
  ),
  new Option('--max-sandboxes <number>', 'how many sandboxes there may be; 0 for none')
    .default(1000)
    .argParser(wholeNumber(0, 100_000)),
  new Option('--sandbox-megabytes <number>', 'how large a sandbox may grow')
    .default(5)
    .argParser(wholeNumber(1, 10_000)),
  new Option('--sandbox-days <number>', 'how long an unused sandbox is kept')
    .default(30)
    .argParser(wholeNumber(1, 10_000)),
];
