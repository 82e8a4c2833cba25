import { expect, test } from 'vitest';
import { importedFixture } from '../../testing/files.ts';
import { couple, family, someone, tree } from '../../testing/trees.ts';

const hidden = ({ people }) => people.filter((person) => person.private).map(({ name }) => name);

test('the flags that programs write make people private', async () => {
  const read = await importedFixture('private-flags.ged');
  expect([hidden(read), read.report.notes]).toEqual([['Alun', 'Bethan', 'Carys'], []]);
});

test.each([
  ['1 RESN privacy'],
  ['1 RESN LOCKED, CONFIDENTIAL'],
  ['1 _PRIV'],
  ['1 _private yes'],
  ['1 RESI|2 ADDR 1 High Street|2 RESN confidential', 'privateFact'],
  ['1 RESI|2 ADDR 1 High Street|3 _PRIV Y', 'privateFact'],
  ['1 EVEN|2 TYPE Residence|2 ADDR 1 High Street|2 _PRIV Y', 'privateFact'],
  ['1 OCCU Spy|2 _FLGS|3 __PRIVATE', 'privateFact'],
  ['1 CHR|2 DATE 1990|2 _PRIV Y', 'privateFact'],
  ['1 BIRT|2 PLAC [[Workhouse]] Bala', 'privateFact'],
  ['1 RESN members', 'unknownFlag'],
  ['1 _SECRET Y', 'unknownFlag'],
  ['1 _PRIVACY admins', 'unknownFlag'],
  ['1 _PRIVACY|2 _PUBLISH 0', 'unknownFlag'],
  ['1 _FLGS|2 __DO_NOT_PUBLISH Do not publish', 'unknownFlag'],
  ['1 _PUBLIC N', 'unknownFlag'],
  ['1 _DISPLAY N', 'unknownFlag'],
  ['1 _RESN privacy', 'unknownFlag'],
  ['1 _NOEXPORT Y', 'unknownFlag'],
  ['1 _PROTECTED 1', 'unknownFlag'],
  ['1 _FLAG Confidential', 'unknownFlag'],
  ['1 FACT Y|2 TYPE Private', 'unknownFlag'],
])('%s makes someone private', async (lines, reason) => {
  const read = await tree(someone('Huw', lines));
  expect(hidden(read)).toEqual(['Huw']);
  if (reason) expect(read.linesOf(reason)).toHaveLength(1);
  else expect(read.report.notes).toEqual([]);
});

test.each([
  ...[
    '1 RESN locked',
    '1 RESN none',
    '1 _HID N',
    '1 _PRIVACY public',
    '1 _PRIVACY|2 _OBJECTION 0',
    '1 _PUBLIC Y',
  ],
  ...[
    '1 _FLGS|2 __LIVING Living',
    '1 OCCU Private',
    '1 _MILT Private',
    '1 RELI A|2 _PRIV Y',
    '1 NOTE A|2 _PRIV Y',
  ],
  '1 _NOEXPORT N',
  '1 _SOCIAL_SECURITY 123',
  '1 BIRT|2 DATE 1990|2 SOUR @S@|3 _PRIV Y',
])('%s does not', async (lines) => expect(hidden(await tree(someone('Huw', lines)))).toEqual([]));

test.each(['1 RESN confidential', '1 _HID Y', '1 MARR|2 _PRIV Y'])(
  '%s in a family hides the couple',
  async (lines) => {
    expect(hidden(await tree(...couple, someone('Non'), family('1 CHIL @Non@', lines)))).toEqual([
      'Huw',
      'Mair',
    ]);
  },
);
