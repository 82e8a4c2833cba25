import { InvalidArgumentError, Option } from 'commander';
import { countVisibleLiving } from '../files/living.ts';
import { newPassword } from '../http/access/clerk.ts';
import { isLoopback, joinUrls, localUrl } from '../http/addresses.ts';
import { listen } from '../http/listen.ts';
import { createSite, type Site } from '../http/site.ts';
import { InputError } from '../village/input-error.ts';
import { readSettings } from '../village/settings.ts';
import { command, type DataOption, openVillage } from './data-folder.ts';
import { readTextFile } from './files.ts';
import { visitorsWillSee } from './import-report.ts';
import { disablePretenuring } from './pretenuring.ts';
import { wholeNumber } from './whole-number.ts';

interface ServeOptions extends DataOption {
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

function openSite(options: ServeOptions, password: string | undefined): Site {
  const village = openVillage(options.data);
  let lastReport: string | undefined;
  village.on('trouble', ({ fault, report }) => {
    // A lock is usually gone when the request tries again. If it is not, the client is told.
    if (fault === 'busy' || report === lastReport) return;
    lastReport = report;
    console.error(report);
  });
  return createSite(village, {
    password,
    limits: { count: options.maxSandboxes, megabytes: options.sandboxMegabytes, days: options.sandboxDays },
    isPrivate: options.private === true,
    host: options.host,
    publicUrls: options.publicUrl ?? [],
    allowedOrigins: options.allowOrigin ?? [],
  });
}

function chosenPassword({ passwordFile }: ServeOptions): string | undefined {
  if (passwordFile === undefined) return process.env.PENTREF_CLERK_PASSWORD?.trim() || undefined;
  const [password] = readTextFile(passwordFile)
    .trim()
    .split(/[\r\n]/);
  if (!password) throw new InputError(`${passwordFile} is empty. Write the clerk’s password in it.`);
  return password;
}

function aboutTheLiving({ village }: Site): string {
  const living = countVisibleLiving(village.context('visitor').reader);
  const advice = ' To hide them, import with --hide-living, or serve with --private.';
  return `${visitorsWillSee(living)}${living > 0 ? advice : ''}\n`;
}

function howToJoin(site: Site, port: number, generated: string | undefined): string {
  const url = localUrl(site.host, port);
  const others = joinUrls(site, port).map((address) => `  Others join at ${address}/\n`);
  const isOffline = others.length === 0 && !isLoopback(site.host);
  return [
    site.isPrivate
      ? 'Only the clerk may come in.\n\n'
      : `Visitors may read. Only the clerk may edit.\n${aboutTheLiving(site)}\n`,
    ...(isOffline ? ['  This machine is not on a network, so nobody else can join yet.\n'] : others),
    `  Sign in at     ${url}/sign-in\n`,
    generated
      ? `  Password       ${generated}\n  (New at each start. To choose one, use --password-file.)\n`
      : '',
  ].join('');
}

function welcome(site: Site, port: number, generated: string | undefined): string {
  const url = localUrl(site.host, port);
  return `Pentref is serving ${readSettings(site.village.context('clerk').reader).name}.
${site.clerk ? howToJoin(site, port, generated) : ''}
  Explorer       ${url}/
  Workshop       ${url}/workshop
  Your class     ${url}/class
  Relay API      ${url}/graphql
  Plain API      ${url}/plain/graphql
`;
}

async function serve(options: ServeOptions): Promise<void> {
  disablePretenuring();
  // Imported late, because building the schemas would slow every other command down.
  const { routes } = await import('../http/routes.ts');
  const chosen = chosenPassword(options);
  const needsOne = !isLoopback(options.host) || options.private || options.publicUrl;
  const generated = needsOne && !chosen ? newPassword() : undefined;

  const site = openSite(options, chosen ?? generated);
  const server = await listen(routes(site), options.host, options.port).catch(async (error) => {
    await site.close();
    throw error;
  });

  // Not `once`: under npm, one Ctrl-C arrives twice, and the second must not interrupt the shutdown.
  const stopped = new Promise((stop) => process.on('SIGINT', stop).on('SIGTERM', stop));
  console.log(welcome(site, server.port, generated));
  await stopped;
  // Closing a village ends its subscriptions.
  await server.close(site.close);
}

export const serveCommand = command('serve', 'serve the explorer and both APIs (the default)')
  .addOption(
    new Option('--port <number>', 'the port; 0 takes any that is free')
      .env('PORT')
      .default(4000)
      .argParser(wholeNumber(0, 65535)),
  )
  .option('--host <address>', 'the address to listen on; 0.0.0.0 lets the network in', parseHost, '127.0.0.1')
  .option('--private', 'need the clerk’s password for everything')
  .option('--password-file <file>', 'a file whose first line is the clerk’s password')
  .option('--public-url <url>', 'the address that people use, such as a proxy’s (repeatable)', addOrigin)
  .option('--allow-origin <url>', 'another site whose pages may call the APIs (repeatable)', addOrigin)
  .option(
    '--max-sandboxes <number>',
    'how many sandboxes there may be; 0 for none',
    wholeNumber(0, 100_000),
    1000,
  )
  .option('--sandbox-megabytes <number>', 'how large a sandbox may grow', wholeNumber(1, 10_000), 5)
  .option('--sandbox-days <number>', 'how long an unused sandbox is kept', wholeNumber(1, 10_000), 30)
  .addHelpText('after', '\nThe password may also come from the environment variable PENTREF_CLERK_PASSWORD.')
  .action(serve);
