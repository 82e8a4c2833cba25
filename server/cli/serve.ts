import { InvalidArgumentError, Option } from 'commander';
import { about } from '../village/about.ts';
import { command, type DataOption, openVillage } from './data-folder.ts';

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

export const serveCommand = command('serve', 'serve the explorer and both APIs (the default)')
  .addOption(
    new Option('--port <number>', 'the port; 0 takes any that is free')
      .env('PORT')
      .default(4000)
      .argParser(parsePort),
  )
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .action(async ({ data, host, port }: DataOption & { host: string; port: number }) => {
    const { listen } = await import('../http/listen.ts');
    const { routes } = await import('../http/routes.ts');
    const village = openVillage(data);
    const server = await listen(routes(village), host, port);

    console.log(`Pentref is serving ${about(village.visit('clerk').reader).name}.

  Explorer       ${server.url}/
  Relay API      ${server.url}/graphql
  Plain API      ${server.url}/plain/graphql
`);

    for (const signal of ['SIGINT', 'SIGTERM']) {
      process.once(signal, () => server.close().then(() => village.close()));
    }
  });
