import { resolve } from 'node:path';
import { Clerk, newPassword } from '../http/access/clerk.ts';
import { isLoopback, joinUrls, localUrl } from '../http/addresses.ts';
import { listen } from '../http/listen.ts';
import { Sandboxes } from '../http/sandboxes/sandboxes.ts';
import type { Site } from '../http/site.ts';
import { readSettings } from '../village/settings.ts';
import { command, openVillage } from './data-folder.ts';
import { type ServeOptions, serveOptions } from './serve-options.ts';
import { keepObjectsYoung } from './young-objects.ts';

function openSite(options: ServeOptions, password: string | undefined): Site {
  const { data, host, publicUrl: publicUrls = [], allowOrigin: allowedOrigins = [] } = options;
  const village = openVillage(data);
  // Everyone waits while one change waits for another program's lock, so it must not wait long.
  village.connection.sqlite.pragma('busy_timeout = 1000');
  let lastReport: string | undefined;
  village.on('trouble', ({ report }) => {
    if (report !== lastReport) console.error(report);
    lastReport = report;
  });

  const sandboxes = new Sandboxes(resolve(data, 'sandboxes'), {
    count: options.maxSandboxes,
    megabytes: options.sandboxMegabytes,
    days: options.sandboxDays,
  });
  sandboxes.sweep();
  const clerk = password ? new Clerk(password, { isBehindProxy: publicUrls.length > 0 }) : null;
  return { village, sandboxes, clerk, isPrivate: options.private === true, host, publicUrls, allowedOrigins };
}

function welcome(site: Site, port: number, generated: string | undefined): string {
  const url = localUrl(site.host, port);
  const others = joinUrls(site, port).map((address) => `  Others join at ${address}/\n`);
  const isOffline = others.length === 0 && !isLoopback(site.host);
  const signIn = [
    site.isPrivate ? 'Only the clerk may come in.\n\n' : 'Visitors may read. Only the clerk may edit.\n\n',
    ...(isOffline ? ['  This machine is not on a network, so nobody else can join yet.\n'] : others),
    `  Sign in at     ${url}/sign-in\n`,
    generated
      ? `  Password       ${generated}\n  (New at each start. To choose one, set PENTREF_CLERK_PASSWORD.)\n`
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
  keepObjectsYoung();
  // The schemas take a while to build, which no other command should wait for.
  const { routes } = await import('../http/routes.ts');
  const chosen = process.env.PENTREF_CLERK_PASSWORD?.trim() || undefined;
  const needsOne = !isLoopback(options.host) || options.private || options.publicUrl;
  const generated = needsOne && !chosen ? newPassword() : undefined;

  const site = openSite(options, chosen ?? generated);
  const closeVillages = () => {
    site.sandboxes.close();
    site.village.close();
  };
  const server = await listen(routes(site), options.host, options.port).catch((error) => {
    closeVillages();
    throw error;
  });

  // Not `once`: under npm, one Ctrl-C arrives twice, and the second must not cut the first short.
  const stopped = new Promise((stop) => process.on('SIGINT', stop).on('SIGTERM', stop));
  console.log(welcome(site, server.port, generated));
  await stopped;
  // Closing a village ends its subscriptions.
  await server.close(closeVillages);
}

export const serveCommand = command('serve', 'serve the explorer and both APIs (the default)')
  .addHelpText('after', '\nSet PENTREF_CLERK_PASSWORD to choose the password that editing needs.')
  .action(serve);
for (const option of serveOptions) serveCommand.addOption(option);
