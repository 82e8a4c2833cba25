import { expect, test } from 'vitest';
import { imported, importedFixture } from '../../testing/files.ts';
import { gedcom, tree } from '../../testing/trees.ts';
import { fullName } from '../../village/names.ts';

const shown = ({ people }) => people.map((person) => [fullName(person), person.family]);

test('a name is shown in the order of its file, with both surnames and its suffix', async () => {
  expect(shown(await importedFixture('name-order.ged'))).toEqual([
    ['王小明', '王'],
    ['Szabó Réka', 'Szabó'],
    ['Inés Ortega Vidal', 'Ortega Vidal'],
    ['Rhun Bevan Jr.', 'Bevan'],
  ]);
});

test.each([
  ['Mair  Ann /ap Rhys/', 'Mair Ann ap Rhys', 'ap Rhys'],
  ['Huw /McDONALD/', 'Huw McDonald', 'McDonald'],
  ["HUW /O'BRIEN-LLOYD/", "Huw O'Brien-Lloyd", "O'Brien-Lloyd"],
  ['Si&acirc;n /O&apos;Brien/', "Siân O'Brien", "O'Brien"],
  ['Huw Rees|2 SURN Rees', 'Huw Rees', 'Rees'],
  ['Hu|2 CONC w /Rees', 'Huw Rees', 'Rees'],
  ['Taliesin //', 'Taliesin'],
  ['/Taliesin/', 'Taliesin'],
  ['', 'Unknown'],
  ['? /Rees/', 'Unknown Rees', 'Rees'],
  ['Mair /LNU/', 'Mair'],
  ['Johann Georg* /Bach/', 'Johann Georg Bach', 'Bach'],

  ['/Wang/ Wei', 'Wang Wei', 'Wang'],
  ['/Wang/ Wei|2 GIVN Wei|2 SURN Wang', 'Wang Wei', 'Wang'],
  ['王小明|2 SURN 王', '王小明', '王'],
  ['Dr. /Szabó/ Réka|2 NPFX Dr.', 'Szabó Réka', 'Szabó'],
  ['/Szabó/ Pál Jr.', 'Szabó Pál Jr.', 'Szabó'],
  ['/Rees/, Huw', 'Huw Rees', 'Rees'],

  ['Inés /Ortega,Vidal/', 'Inés Ortega Vidal', 'Ortega Vidal'],
  ['Inés|2 SURN Ortega|2 SURN Vidal', 'Inés Ortega Vidal', 'Ortega Vidal'],
  ['Inés /Ortega//Vidal/', 'Inés Ortega Vidal', 'Ortega Vidal'],
  ['Inés /Ortega/ y /Vidal/', 'Inés Ortega y Vidal', 'Ortega y Vidal'],
  ['Inés /Ortega/ Vidal|2 SURN Ortega,Vidal', 'Inés Ortega Vidal', 'Ortega Vidal'],
  ['|2 GIVN Inés|2 SURN Ortega, Vidal', 'Inés Ortega Vidal', 'Ortega Vidal'],

  ['Dr. Huw /Rees/, Jr.|2 NPFX Dr.|2 GIVN Huw', 'Huw Rees Jr.', 'Rees'],
  ['Huw /Rees/|2 NSFX III', 'Huw Rees III', 'Rees'],
  ['Huw /Rees, Jr./|2 NSFX Jr.', 'Huw Rees Jr.', 'Rees'],
  ['Harri VII /Tudur/|2 NSFX VII', 'Harri VII Tudur', 'Tudur'],

  ['|2 GIVN Huw|2 SPFX de|2 SURN Lacy', 'Huw de Lacy', 'de Lacy'],
  ['Jan van  der /Berg/', 'Jan van der Berg', 'van der Berg'],
  ['Jan /van/ /Berg/', 'Jan van Berg', 'van Berg'],
  ['Jan /Berg, van der/', 'Jan van der Berg', 'van der Berg'],
  ['Jan /Berg/ van', 'Jan van Berg', 'van Berg'],
  ['Jan /Berg/|2 SPFX van,der', 'Jan van der Berg', 'van der Berg'],
  ['Jan /Dekker/|2 SPFX de', 'Jan de Dekker', 'de Dekker'],
  ['Jan Van /Berg/|2 SPFX Van', 'Jan Van Berg', 'Van Berg'],
  ['Jan /vander Berg/|2 SPFX van der', 'Jan vander Berg', 'vander Berg'],
  ["Jeanne d' /Arc/", "Jeanne d'Arc", "d'Arc"],
  ['Jan /Berg van den/', 'Jan van den Berg', 'van den Berg'],
  ['Jan /Berg (van)/', 'Jan van Berg', 'van Berg'],
  ['de /Vries/ Jan', 'de Vries Jan', 'de Vries'],
  ["Seán O' /Brien/", "Seán O'Brien", "O'Brien"],
  ['Ali al-/Rashid/', 'Ali al-Rashid', 'al-Rashid'],
  ['Karl von und zu /Stein/', 'Karl von und zu Stein', 'von und zu Stein'],
  ['An Van /Tran/', 'An Van Tran', 'Tran'],
])('NAME %s is %s', async (lines, name, family) => {
  expect(shown(await tree(`0 @I@ INDI|1 NAME ${lines}`))).toEqual([[name, family]]);
});

test.each([
  ['surname-first', '小明 /王/', '王小明', '王'],
  ['surname-first', 'Szabó Réka', 'Szabó Réka', 'Szabó'],
  ['surname-first', '王小明', '王小明', '王'],
  ['forename-first', '/Rees/ Huw', 'Huw Rees', 'Rees'],
  ['forename-first', 'Jan van der Berg', 'Jan van der Berg', 'van der Berg'],
  ['forename-first', 'Agnan Fionn //', 'Agnan Fionn'],
])('with the order %s, NAME %s is %s', async (nameOrder, written, name, family) => {
  expect(shown(await imported(gedcom(`0 @I@ INDI|1 NAME ${written}`), { nameOrder }))).toEqual([
    [name, family],
  ]);
});

test('someone with only a surname that others bear has lost their forename', async () => {
  const { names, linesOf } = await tree('0 @A@ INDI|1 NAME Huw /Rees/', '0 @B@ INDI|1 NAME /Rees/');
  expect([names[1], linesOf('missingName')]).toEqual(['Unknown /Rees/', [4]]);
});
