import { compareRates, type Schedule } from './load.ts';
import { median } from './median.ts';
import { type Report, whole } from './report.ts';
import { post, start } from './servers.ts';
import type { Town } from './towns.ts';
import { BROAD_FILTERS, bodyOf, countedDirectory, SORTED, WORKLOADS, type Workload } from './workloads.ts';

const STARTS = 5;
const milliseconds = (rate: number) => (1000 / rate).toFixed(3);

/** Pentref against itself, on a town and on one ten times the size. */
export async function measureGrowth(
  small: Town,
  large: Town,
  workloads: Workload[],
  schedule: Schedule,
  report: Report,
) {
  const servers = { small: await start('pentref', small), large: await start('pentref', large) };
  const { url } = servers.large;

  report.table('Milliseconds a request', [
    'workload',
    `${whole(small.people)} people`,
    `${whole(large.people)} people`,
    'ratio',
  ]);
  for (const workload of workloads.filter((each) => each !== WORKLOADS.move)) {
    const rates = await compareRates(
      {
        small: { url: servers.small.url, body: (n) => bodyOf(workload, small.subjects, n) },
        large: { url, body: (n) => bodyOf(workload, large.subjects, n) },
      },
      schedule,
    );
    report.row([
      workload.title,
      milliseconds(rates.small),
      milliseconds(rates.large),
      (rates.small / rates.large).toFixed(2),
    ]);
    report.atMost(`${workload.title}, time at ten times the people`, rates.small / rates.large, 2);
  }

  const page = (variables: object) => JSON.stringify({ query: SORTED, variables });
  const end = (await post(url, page({ last: 26 }))) as {
    data: { allPeople: { pageInfo: { startCursor: string } } };
  };
  const [firstPage, lastPage] = [
    page({ first: 25 }),
    page({ first: 25, after: end.data.allPeople.pageInfo.startCursor }),
  ];
  const rates = await compareRates(
    { first: { url, body: () => firstPage }, last: { url, body: () => lastPage } },
    schedule,
  );
  report.table(`Milliseconds a page of ${whole(large.people)} people, by family and name`, [
    'first',
    'last',
    'ratio',
  ]);
  report.row([milliseconds(rates.first), milliseconds(rates.last), (rates.first / rates.last).toFixed(2)]);
  report.atMost('time of the last page, over the first', rates.first / rates.last, 2);
  report.atMost(`most memory with ${whole(large.people)} people, in MB`, servers.large.megabytes(), 300);

  report.table(`Seconds for the directory to count among ${whole(large.people)} people`, [
    'who',
    'count',
    'seconds',
  ]);
  for (const [who, filter] of Object.entries(BROAD_FILTERS)) {
    const startedAt = performance.now();
    const { data } = (await post(url, countedDirectory(filter))) as {
      data?: { allPeople: { totalCount: number } };
    };
    const count = data?.allPeople.totalCount;
    report.row([who, count ? whole(count) : 'refused', ((performance.now() - startedAt) / 1000).toFixed(1)]);
    report.atLeast(`people counted, ${who}`, count ?? 0, 1);
  }

  await Promise.all([servers.small.stop(), servers.large.stop()]);
}

/** What size does to the file and to starting. The towns go from the smallest to the largest. */
export async function compareSizes(village: Town, small: Town, large: Town, report: Report) {
  const towns = [village, small, large].map((town) => ({ ...town, starts: [] as number[] }));
  for (let round = 0; round < STARTS; round++) {
    for (const town of towns) {
      const server = await start('pentref', town);
      town.starts.push(server.startMs);
      await server.stop();
    }
  }
  report.table('By size', ['people', 'file, MB', 'start, ms']);
  for (const { people, megabytes, starts } of towns) {
    report.row([whole(people), megabytes.toFixed(1), whole(median(starts))]);
  }
  const [quickest = 0, , slowest = 0] = towns.map(({ starts }) => median(starts));
  report.atMost('time to start the largest, over the smallest', slowest / quickest, 1.2);
}
