import { countVisibleLiving } from '../files/living.ts';
import { newPassword } from '../http/access/clerk.ts';
import { isLoopback, joinUrls, localUrl } from '../http/addresses.ts';
import { listen } from '../http/listen.ts';
import { createSite, type Site } from '../http/site.ts';
import { InputError } from '../village/input-error.ts';
import { readSettings } from '../village/settings.ts';
import { command, openVillage } from './data-folder.ts';
import { readTextFile } from './files.ts';
import { visitorsWillSee } from './import-report.ts';
import { disablePretenuring } from './pretenuring.ts';
import { type ServeOptions, serveOptions } from './serve-options.ts';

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

function welcome(site: Site, port: number, generated: string | undefined): string {
  const url = localUrl(site.host, port);
  const others = joinUrls(site, port).map((address) => `  Others join at ${address}/\n`);
  const isOffline = others.length === 0 && !isLoopback(site.host);
  const signIn = [
    site.isPrivate
      ? 'Only the clerk may come in.\n\n'
      : `Visitors may read. Only the clerk may edit.\n${aboutTheLiving(site)}\n`,
    ...(isOffline ? ['  This machine is not on a network, so nobody else can join yet.\n'] : others),
    `  Sign in at     ${url}/sign-in\n`,
    generated
      ? `  Password       ${generated}\n  (New at each start. To choose one, use --password-file.)\n`
      : '',
  ];
  return `Pentref is serving ${readSettings(site.village.context('clerk').reader).name}.
${site.clerk ? signIn.join('') : ''}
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
  .addHelpText('after', '\nThe password may also come from the environment variable PENTREF_CLERK_PASSWORD.')
  .action(serve);
for (const option of serveOptions) serveCommand.addOption(option);
