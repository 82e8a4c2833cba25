import { expect, test } from 'vitest';
import { Notes } from '../notes.ts';
import { readDate } from './dates.ts';

/** The ISO date or else the year, and the reason under which it was reported. */
function read(text, style) {
  const notes = new Notes();
  const date = readDate(text, 1, notes, style);
  return [date?.iso ?? date?.year, notes.list()[0]?.reason];
}

test.each([
  ['1850', 1850],
  ['987', 987],
  ['NOV 1902', '1902-11'],
  ['1902-11', '1902-11'],
  ['00.11.1902', '1902-11'],
  ['?? NOV 1902', '1902-11'],
  ['12.??.1902', 1902],
  ['2 Oct 1822', '1822-10-02'],
  ['@#DGREGORIAN@ 2 OCT 1822', '1822-10-02'],
  ['Wednesday, October 2nd, 1822', '1822-10-02'],
  ['2-Oct-1822', '1822-10-02'],
  ['2 Hydref 1822', '1822-10-02'],
  ['2. März 1822', '1822-03-02'],
  ['1er août 1822', '1822-08-01'],
  ['2 mrt 1822', '1822-03-02'],
  ['15 Sept 1822', '1822-09-15'],
  ['18770918', '1877-09-18'],
  ['1850-03-04T00:00:00Z', '1850-03-04'],
  ['1850/3/4', '1850-03-04'],
  ['1850年3月4日', '1850-03-04'],
  ['4.3.1850', '1850-03-04'],
  ['14/03/1850', '1850-03-14'],
  ['3/14/1850 0:00', '1850-03-14'],
  ['12 FEB 1699/00', '1700-02-12'],
  ['@#DJULIAN@ MAR 987', '0987-03'],
  ['44 B.C.', -44],
  ['-44', -44],
  ['AD 14', 14],
])('%s is exactly %s', (text, date) => expect(read(text)).toEqual([date, undefined]));

test.each([
  ['ABT 3 MAR 1850', 1850],
  ['um 1850', 1850],
  ['av 1850', 1850],
  ['c1850', 1850],
  ['3 MAR 1850?', 1850],
  ['3 MAR 1850 (or so)', 1850],
  ['BET 3 MAR 1850 AND 1860', 1850],
  ['BET 3 AND 5 MAR 1850', 1850],
  ['INT 3 MAR 1850 (Lent)', 1850],
  ['1850-1860', 1850],
  ['1850-60', 1850],
  ['1850/51', 1851],
  ['Jan-Feb-Mar 1850', 1850],
  ['31 FEB 1850', 1850],
  ['(in the spring of 1850)', 1850],
  ['the 1850s', 1850],
  ['185?', 1850],
  ['185_', 1850],
  ['BET 50 AND 40 BCE', -50],
  ['ABT @#DHIJRI@ 1340', 1922],
])('%s is roughly %s, with no month or day', (text, year) => expect(read(text)).toEqual([year, 'roughYear']));

test.each([
  ['@#DJULIAN@ 25 DEC 1750', '1751-01-05'],
  ['JULIAN 29 FEB 1700', '1700-03-11'],
  ['@#DHEBREW@ 1 TSH 5610', '1849-09-17'],
  ['15 NSN 5680', '1920-04-03'],
  ['14 Adar II 5784', '2024-03-24'],
  ['15 Nisan 5784', '2024-04-23'],
  ['5680', 1920],
  ['@#DHIJRI@ 12 RAJAB 1340', '1922-03-11'],
  ['12 Rabi al-Awwal 1340', '1921-11-13'],
  ['1340 AH', 1922],
  ['1340 H', 1922],
  ['1320 SH', 1941],
  ['@#DFRENCH@ 1 VEND 12', '1803-09-24'],
  ['@#DJALALI@ 3 MEHR 1320', '1941-09-25'],
  ['Esfand 1320', 1942],
  ['@#DFRENCH R@ 18 BRUM 8', '1799-11-09'],
  ['FRENCH_R 1 VEND 12', '1803-09-24'],
  ['4 floréal an XII', '1804-04-24'],
  ['9 Thermidor II', '1794-07-27'],
  ['an 12', 1804],
])('%s is converted to %s', (text, date) => expect(read(text)).toEqual([date, 'otherCalendar']));

test.each([
  ...[
    '0',
    '0000',
    '00.00.0000',
    '1 JAN 0001',
    '85',
    'ABT 85',
    '12 MAR 85',
    '3/4/50',
    '18??',
    '12 MAR',
    '45123',
  ],
  ...[
    '@#DROMAN@ 753',
    '_MAYAN 1200',
    '2480 BE',
    '12 Rejeb 1340',
    '12 RAJAB 85',
    'FRENCH_R 99999',
    '@#DHEBREW@ 1850',
    'soon',
  ],
])('%s is reported as unknown', (text) => expect(read(text)).toEqual([undefined, 'unreadYear']));

test.each([
  ['03/04/1850', {}, 1850, 'unclearDate'],
  ['03/04/1850', { isMonthFirst: true }, '1850-03-04'],
  ['03/04/1850', { isMonthFirst: false }, '1850-04-03'],
  ['15 DEC 37', { isAncient: true }, '0037-12-15'],
  ['0', { isAncient: true }, undefined, 'unreadYear'],
  ['(0000)', { isLiteral: true }, 0],
  ['5680', { isLiteral: true }, 5680],
])('%s in a file that is %j is %s', (text, style, date, reason) => {
  expect(read(text, style)).toEqual([date, reason]);
});
