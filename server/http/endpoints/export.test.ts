import { expect, onTestFinished, test, vi } from 'vitest';
import { readVillage } from '../../files/read-village.ts';
import { addStreet, CLERK, newSandbox, PASSWORD, startSite } from '../../testing/site.ts';
import { replaceVillage } from '../../village/replace.ts';

const family = {
  name: 'Tŷ "Nain"; ../it\'s',
  streets: [],
  houses: [],
  people: [
    { id: 1, name: 'Mair', notes: 'Nodyn cudd' },
    { id: 2, name: 'Cyfrinach', private: true },
    { id: 3, name: 'Ifan', parents: [1, 2] },
  ],
  marriages: [{ spouses: [1, 2] }],
};

const crowd = Array.from({ length: 5000 }, (_, i) => ({ id: i + 1, name: 'Gwen'.repeat(40) }));

test.each(['json', 'gedcom', 'csv'])(
  'only the clerk’s %s download has private people and notes',
  async (format) => {
    const { village, send } = await startSite({ password: PASSWORD });
    replaceVillage(village, family);
    const countsFor = async (headers) => {
      const { bytes } = await send(`/api/export?format=${format}`, { headers });
      const hasNotes = Buffer.from(bytes).includes('Nodyn cudd');
      return { ...(await readVillage(bytes, 'download')).report.counts, hasNotes };
    };
    expect(await countsFor()).toMatchObject({ people: 2, parentLinks: 1, marriages: 0, hasNotes: false });
    expect(await countsFor(CLERK)).toMatchObject({ people: 3, parentLinks: 2, marriages: 1, hasNotes: true });
  },
);

test('the village’s name stays text in the file’s name, and an unknown format is refused', async () => {
  const { village, send } = await startSite();
  replaceVillage(village, family);
  expect((await send('/api/export?format=csv')).headers['content-disposition']).toBe(
    `attachment; filename="ty-nain-it-s.csv"; filename*=UTF-8''T%C5%B7%20Nain%20%3B%20..%20it%27s.csv`,
  );
  expect((await send('/api/export?format=constructor')).status).toBe(400);
});

test('a download is of one moment, and holds up no change', async () => {
  const { url, village } = await startSite();
  replaceVillage(village, { ...family, people: crowd });
  const begun = await fetch(`${url}/api/export`);
  replaceVillage(village, { ...family, marriages: [] });
  const file = await begun.json();
  expect([file.people.length, file.marriages.length]).toEqual([5000, 1]);
});

test('cancelled downloads give back their places, and are no fault', async () => {
  const { url, village } = await startSite();
  const logged = vi.spyOn(console, 'error');
  onTestFinished(() => logged.mockRestore());
  replaceVillage(village, { ...family, people: crowd });
  for (const format of ['json', 'gedcom', 'csv'].flatMap((format) => [format, format, format])) {
    const { status, body } = await fetch(`${url}/api/export?format=${format}`);
    expect(status).toBe(200);
    await body.cancel();
  }
  expect((await (await fetch(`${url}/api/export`)).json()).people).toHaveLength(5000);
  expect(logged).not.toHaveBeenCalled();
});

test('a sandbox’s download is of the sandbox, with none of the village’s notes', async () => {
  const { url, village } = await startSite();
  replaceVillage(village, family);
  const sandbox = await newSandbox(url);
  await addStreet(sandbox, 'Heol Fy Hun');
  const file = await (await fetch(`${sandbox}/api/export`)).text();
  expect(file).toContain('Heol Fy Hun');
  expect(file).not.toContain('Nodyn cudd');
});
