import { checkAgreement } from './agreement.ts';
import { compareRates, type Schedule, type Target } from './load.ts';
import { type Report, whole } from './report.ts';
import { SERVER_NAMES, type ServerName, start } from './servers.ts';
import type { Town } from './towns.ts';
import { bodyOf, WORKLOADS, type Workload } from './workloads.ts';

export type Rates = { title: string } & Record<ServerName, number>;

/** Pentref against its peers, on one town. */
export async function comparePeers(
  town: Town,
  workloads: Workload[],
  schedule: Schedule,
  report: Report,
): Promise<Rates[]> {
  const servers = await Promise.all(SERVER_NAMES.map((name) => start(name, town)));
  const urls = servers.map(({ url }) => url);
  const results: Rates[] = [];

  report.table(`Requests a second, with ${whole(town.people)} people`, [
    'workload',
    ...SERVER_NAMES,
    ...SERVER_NAMES.slice(1).map((name) => `× ${name}`),
  ]);
  for (const workload of workloads) {
    await checkAgreement(urls, workload, town.subjects);
    const body = (n: number) => bodyOf(workload, town.subjects, n);
    const targets = Object.fromEntries(SERVER_NAMES.map((name, i) => [name, { url: urls[i], body }]));
    const rates = await compareRates(targets as Record<ServerName, Target>, schedule);
    const times = (peer: ServerName) => rates.pentref / rates[peer];

    const { title } = workload;
    results.push({ title, ...rates });
    report.row([
      title,
      ...SERVER_NAMES.map((each) => whole(rates[each])),
      ...SERVER_NAMES.slice(1).map((each) => times(each).toFixed(2)),
    ]);
    if (workload === WORKLOADS.street) {
      report.atLeast(`${title}, × usual`, times('usual'), 4);
      report.atLeast(`${title}, × mercurius`, times('mercurius'), 1.25);
      report.atLeast(`${title}, × floor`, times('floor'), 0.65);
    } else if (workload !== WORKLOADS.move) {
      report.atLeast(`${title}, × mercurius`, times('mercurius'), 1);
    }
  }
  await Promise.all(servers.map((server) => server.stop()));
  return results;
}
