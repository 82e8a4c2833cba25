import { checkAgreement } from './agreement.ts';
import { type Entrant, race, type Schedule } from './load.ts';
import { type Report, whole } from './report.ts';
import { CONTENDERS, type Contender, start } from './servers.ts';
import type { Town } from './towns.ts';
import { bodyOf, WORKLOADS, type Workload } from './workloads.ts';

export type Rates = { title: string } & Record<Contender, number>;

/** Pentref against its three peers, on one town. */
export async function racePeers(
  town: Town,
  workloads: Workload[],
  schedule: Schedule,
  report: Report,
): Promise<Rates[]> {
  const servers = await Promise.all(CONTENDERS.map((contender) => start(contender, town)));
  const urls = servers.map(({ url }) => url);
  const results: Rates[] = [];

  report.table(`Requests a second, with ${whole(town.people)} people`, [
    'workload',
    ...CONTENDERS,
    '× usual',
    '× jit',
    '× floor',
  ]);
  for (const workload of workloads) {
    await checkAgreement(urls, workload, town.subjects);
    const body = (n: number) => bodyOf(workload, town.subjects, n);
    const entrants = Object.fromEntries(
      CONTENDERS.map((contender, i) => [contender, { url: urls[i], body }]),
    );
    const rates = await race(entrants as Record<Contender, Entrant>, schedule);
    const times = (peer: Contender) => rates.pentref / rates[peer];

    const { title } = workload;
    results.push({ title, ...rates });
    report.row([
      title,
      ...CONTENDERS.map((each) => whole(rates[each])),
      ...CONTENDERS.slice(1).map((each) => times(each).toFixed(2)),
    ]);
    if (workload === WORKLOADS.street) {
      report.atLeast(`${title}, × usual`, times('usual'), 4);
      report.atLeast(`${title}, × jit`, times('jit'), 1.7);
      report.atLeast(`${title}, × floor`, times('floor'), 0.4);
    } else if (workload !== WORKLOADS.move) {
      report.atLeast(`${title}, × jit`, times('jit'), 1);
    }
  }
  await Promise.all(servers.map((server) => server.stop()));
  return results;
}
