import { expect, test } from 'vitest';
import { imported, importedFixture } from '../../testing/files.ts';

test("Gramps's CSV has its places, marriages and children", async () => {
  const { people, records, parents } = await importedFixture('gramps.csv', { year: 1881 });
  expect(people).toMatchObject([
    { name: 'Ivor', birthDate: '1900-03-02', birthplace: 'Bala', deathYear: 1970 },
    { name: 'Gwen' },
    { name: 'Huw' },
  ]);
  expect([records.marriages, parents]).toEqual([
    [{ spouses: [1, 2], year: 1926 }],
    { Huw: ['Ivor', 'Gwen'] },
  ]);
});

test('a couple with no wedding are parents, and are not married', async () => {
  const { people, names, couples, parents, homes, linesOf } = await imported(
    [
      'Place,Title,Name,Enclosed_by',
      '[P1],,Bala,[P2]',
      '[P2],,Wales,[P2]',
      '[P3],"7 Well Street, Bala",7 Well Street,[P1]',
      '',
      'Person,Surname,Given,Call,Prefix,Gender,Birth place,Baptism date,Burial date,Residence place',
      '[I1],Berg,Jan,,van der,male,[P1],1801,1870,[P3]',
      '[I2],Do,Linh,Li,,female,,1803,,',
      '[I3],,,,,,,,,',
      '',
      'Marriage,Husband,Wife,Date,Place',
      '[F1],[I1],[I2],,',
      '',
      'Family,Child',
      '[F1],[I3]',
      '[F1],[I9]',
    ].join('\n'),
  );
  expect(names).toEqual(['Jan /van der Berg/', 'Linh /Do/', 'Unknown']);
  expect(people[0]).toMatchObject({ birthplace: 'Bala, Wales', birthYear: 1801, deathYear: 1870 });
  expect([couples, parents, homes]).toEqual([[], { Unknown: ['Jan', 'Linh'] }, [['7 Well Street', 'Jan']]]);
  const reasons = ['notMarried', 'danglingLink', 'unreadColumn', 'presumedDead'];
  expect(reasons.map(linesOf)).toEqual([[12], [16], [6], [8, 9]]);
});

test('its headers may be translated and follow a title, and its ids written by hand', async () => {
  const { couples, parents } = await imported(
    [
      'Stammbaum',
      'Person,Nachname,Vorname,Geschlecht',
      'a,Vogt,Emil,männlich',
      'b,Vogt,Ilse,weiblich',
      'c,Vogt,Udo,unbekannt',
      'Heirat,Ehemann,Ehefrau,Datum',
      'f,A,B,2.3.1990',
      'Familie,Kind',
      'f,c',
    ].join('\n'),
  );
  expect([couples, parents]).toEqual([['Emil and Ilse'], { Udo: ['Emil', 'Ilse'] }]);
});
