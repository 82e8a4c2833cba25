import assert from 'node:assert/strict';
import { post } from './servers.ts';
import { bodyOf, type Subjects, type Workload } from './workloads.ts';

const SAMPLES = 25;

/** Cursors may differ between servers. Everything else must be the same, ids included. */
const withoutCursors = (answer: unknown) =>
  JSON.parse(
    JSON.stringify(answer, (key, value) =>
      /cursor$/i.test(key) && typeof value === 'string' ? 'a cursor' : value,
    ),
  );

/** Throws unless the servers give the same answers, none of them an error. Returns one of those. */
export async function checkAgreement(
  urls: string[],
  workload: Workload,
  subjects: Subjects,
): Promise<unknown> {
  let agreed: unknown;
  for (let n = 0; n < SAMPLES; n++) {
    const body = bodyOf(workload, subjects, n);
    const [first, ...rest] = await Promise.all(
      urls.map(async (url) => withoutCursors(await post(url, body))),
    );
    assert.equal(first.errors, undefined);
    for (const other of rest) assert.deepEqual(other, first);
    agreed = first;
  }
  return agreed;
}
