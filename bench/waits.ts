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
  async function timeSmallQuery(isNew: boolean) {
    const { person } = WORKLOADS;
    const workload = isNew ? { ...person, query: `${person.query} # ${sent}` } : person;
    const startedAt = performance.now();
    const asking = request(server.url, {
      agent,
      method: 'POST',
      headers: { 'content-type': 'application/json' },
    });
    const [response] = await once(asking.end(bodyOf(workload, town.subjects, sent++)), 'response');
    assert.match(await text(response), /fullName/);
    return performance.now() - startedAt;
  }
  while (sent < 100) await timeSmallQuery(sent % 2 === 0);

  async function longestWait(work: (url: string) => Promise<unknown>, isNew: boolean) {
    let longest = 0;
    for (let time = 0; time < TIMES; time++) {
      const ended = work(server.url).then(() => true);
      do longest = Math.max(longest, await timeSmallQuery(isNew));
      while (!(await Promise.race([ended, sleep(2)])));
    }
    return longest;
  }

  report.table(`Milliseconds, with ${whole(town.people)} people`, [
    'behind',
    'a repeated query',
    'a new query',
    'the work itself',
  ]);
  for (const [title, work] of Object.entries(HEAVY_WORK)) {
    const startedAt = performance.now();
    const waits = [await longestWait(work, false), await longestWait(work, true)];
    report.row([title, ...waits.map(whole), whole((performance.now() - startedAt) / (2 * TIMES))]);
    report.atMost(`longest wait behind ${title}, in ms`, Math.max(...waits), 100);
  }
  await server.stop();
}
