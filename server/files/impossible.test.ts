import { describe, expect, test } from 'vitest';
import { imported, written } from '../testing/files.ts';

const village = (people, marriages = []) => ({
  name: 'Cwm',
  streets: [],
  houses: [],
  people: people.map((facts, i) => ({ id: i + 1, name: ['Huw', 'Mair'][i], ...facts })),
  marriages: marriages.map((facts) => ({ spouses: [1, 2], ...facts })),
});
const life = (birthYear, deathYear, more) => ({ birthYear, deathYear, ...more });
const impossible = ({ report }) => report.notes.filter(({ kind }) => kind === 'impossible');

describe.each(['gedcom', 'csv', 'json'])('a %s file', (format) => {
  test.each([
    ['inFuture', [{}, life(2950)]],
    ['diedBeforeBirth', [{}, life(1900, 1899)]],
    ['diedBeforeBirth', [{}, life(1900, 1900, { birthDate: '1900-05-02', deathDate: '1900-04' })]],
    ['livedTooLong', [{}, life(1800, 1930)]],
    ['livedTooLong', [life(1990), life(1850)]],
    ['parentTooYoung', [life(1950), life(1940, 2000, { parents: [1] })]],
    ['parentAlreadyDead', [life(1900, 1930), life(1932, 2000, { parents: [1] })]],
  ])('reports %s at the line of %j', async (reason, people) => {
    const file = await written(village(people), format);
    const [note, ...others] = impossible(await imported(file));
    expect([note.reason, note.lines.length, others]).toEqual([reason, 1, []]);
    expect(file.split('\n')[note.lines[0].line - 1]).toMatch(/Mair|0 @I2@/);
  });

  test.each([{ year: 1901 }, { year: 1971 }, { year: 1930, endedBy: 'divorce', endYear: 1920 }])(
    'reports the marriage %j, and keeps it',
    async (marriage) => {
      const file = await written(village([life(1900, 1970), life(1905, 1980)], [marriage]), format);
      const { records, linesOf } = await imported(file);
      expect(file.split('\n')[linesOf('weddingOutOfOrder')[0] - 1]).toMatch(/spouses|FAM$|FAM\r|Huw|Mair/);
      expect(records.marriages).toMatchObject([marriage]);
    },
  );

  test('does not report a child born after her father died, who died that month', async () => {
    const mair = life(1931, 1931, { parents: [1], birthDate: '1931-05-02', deathDate: '1931-05' });
    expect(impossible(await imported(await written(village([life(1900, 1930), mair]), format)))).toEqual([]);
  });
});
