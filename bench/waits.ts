import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Report, whole } from './report.ts';
import { post, start } from './servers.ts';
import type { Town } from './towns.ts';
import { BROAD_FILTERS, bodyOf, countedDirectory, WORKLOADS } from './workloads.ts';

const TIMES = 3;

const neighbours = (depth: number): string =>
  depth === 0
    ? 'fullName'
    : `residence { street { houses { nodes { residents { nodes { ${neighbours(depth - 1)} } } } } } }`;

let runaways = 0;

/** Each has its own text, so that the server cannot know it from an earlier one. */
async function runaway(url: string) {
  const query = `query Runaway${runaways++} { allPeople(filter: {isLiving: true}) { nodes { ${neighbours(3)} } } }`;
  assert.match(JSON.stringify(await post(url, JSON.stringify({ query }))), /LIMIT_EXCEEDED/);
}

const HEAVY_WORK: Record<string, (url: string) => Promise<unknown>> = {
  'a runaway query': runaway,
  'ten runaway queries': (url) => Promise.all(Array.from({ length: 10 }, () => runaway(url))),
  async 'an export'(url) {
    const response = await fetch(new URL('/api/export', url));
    assert.ok(response.ok);
    await response.body?.pipeTo(new WritableStream());
  },
  async 'a broad count'(url) {
    assert.match(JSON.stringify(await post(url, countedDirectory(BROAD_FILTERS.married))), /totalCount/);
  },
};

/** How long a small query waits while the server has heavy work to do. */
export async function measureWaits(town: Town, report: Report) {
  const server = await start('pentref', town);
  // The small queries are someone else's, so they have a connection of their own.
  const agent = new Agent({ keepAlive: true });
  let sent = 0;
  async function timeSmallQuery() {
    const startedAt = performance.now();
    const asking = request(server.url, {
      agent,
      method: 'POST',
      headers: { 'content-type': 'application/json' },
    });
    const [response] = await once(asking.end(bodyOf(WORKLOADS.person, town.subjects, sent++)), 'response');
    assert.match(await text(response), /fullName/);
    return performance.now() - startedAt;
  }
  while (sent < 100) await timeSmallQuery();

  report.table(`Milliseconds, with ${whole(town.people)} people`, [
    'behind',
    'longest wait',
    'the work itself',
  ]);
  for (const [title, work] of Object.entries(HEAVY_WORK)) {
    let longest = 0;
    const startedAt = performance.now();
    for (let time = 0; time < TIMES; time++) {
      const ended = work(server.url).then(() => true);
      do longest = Math.max(longest, await timeSmallQuery());
      while (!(await Promise.race([ended, sleep(2)])));
    }
    report.row([title, whole(longest), whole((performance.now() - startedAt) / TIMES)]);
    report.atMost(`longest wait behind ${title}, in ms`, longest, 100);
  }
  await server.stop();
}
