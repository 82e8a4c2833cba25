import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../server/testing/site.ts';
import { checkAgreement } from './agreement.ts';
import { post, SERVER_NAMES, start } from './servers.ts';
import { makeTown } from './towns.ts';
import { bodyOf, WORKLOADS } from './workloads.ts';

test('the benchmark’s servers give the same answers, and one that differs is noticed', async () => {
  const town = makeTown(scratchFolder(), 2000);
  const servers = await Promise.all(SERVER_NAMES.map((name) => start(name, town)));
  onTestFinished(() => Promise.all(servers.map((server) => server.stop())));
  const urls = servers.map(({ url }) => url);

  for (const workload of Object.values(WORKLOADS)) {
    const answer = JSON.stringify(await checkAgreement(urls, workload, town.subjects));
    expect(answer.includes('"id":'), workload.title).toBe(workload !== WORKLOADS.miss);
  }

  const moveElsewhere = { ...town.subjects, houses: town.subjects.houses.slice(1) };
  await post(urls[1], bodyOf(WORKLOADS.move, moveElsewhere, 0));
  await expect(checkAgreement(urls, WORKLOADS.person, town.subjects)).rejects.toThrow('deep-equal');
});
