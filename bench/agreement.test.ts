import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkAgreement } from './agreement.ts';
import { CONTENDERS, post, start } from './servers.ts';
import { makeTown } from './towns.ts';
import { bodyOf, WORKLOADS } from './workloads.ts';

test('the benchmark’s four servers give the same answers, and one that differs is noticed', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'pentref-'));
  const town = makeTown(folder, 2000);
  const servers = await Promise.all(CONTENDERS.map((contender) => start(contender, town)));
  onTestFinished(async () => {
    await Promise.all(servers.map((server) => server.stop()));
    rmSync(folder, { recursive: true });
  });
  const urls = servers.map(({ url }) => url);

  for (const workload of Object.values(WORKLOADS)) {
    const answer = JSON.stringify(await checkAgreement(urls, workload, town.subjects));
    expect(answer.includes('"id":'), workload.title).toBe(workload !== WORKLOADS.miss);
  }

  const moveElsewhere = { ...town.subjects, houses: town.subjects.houses.slice(1) };
  await post(urls[1], bodyOf(WORKLOADS.move, moveElsewhere, 0));
  await expect(checkAgreement(urls, WORKLOADS.person, town.subjects)).rejects.toThrow('deep-equal');
});
