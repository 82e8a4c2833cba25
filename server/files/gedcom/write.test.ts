import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packagePath } from '../../../db/package-path.ts';
import { ODD_VILLAGE } from '../../releases/odd-village.ts';
import { awkwardVillage } from '../../testing/awkward-village.ts';
import { written } from '../../testing/files.ts';
import { generateVillage } from '../generate.ts';

const text = (size) => new RegExp(`^(?!@[^@])\\S.{0,${size - 1}}$`, 'su');
const pointer = (record) => new RegExp(`^@->${record}$`);
const NONE = /^$/;
const NAME_TEXT = String.raw`[^\s,/\d\p{So}\p{Sm}][^,/\d\p{So}\p{Sm}]*`;
const DAY = String.raw`(\d{4} B\.C\.|((\d\d? )?(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC) )?(?!0000)\d{4})`;
const dated = (form) => ({ value: new RegExp(`^(${form}|\\(.{1,33}\\))$`) });
const DATE = dated(DAY);
const NOTE_TEXT = { many: true, value: /^(?!@[^@]).{0,248}$/su };
const event = (value) => ({ value, many: true, DATE });
const link = (record, many = true) => ({ value: pointer(record), many });

/**
 * Chapter 2 of the GEDCOM 5.5.1 standard, for the tags that we write: where each may stand, how often,
 * and with what value. Any other standard tag is a fault.
 */
const GRAMMAR = {
  HEAD: {
    needed: true,
    SOUR: { needed: true, value: /^\S{1,20}$/, NAME: { value: text(90) } },
    SUBM: { needed: true, value: pointer('SUBM') },
    GEDC: {
      needed: true,
      VERS: { needed: true, value: /^5\.5\.1$/ },
      FORM: { needed: true, value: /^LINEAGE-LINKED$/ },
    },
    CHAR: { needed: true, value: /^UTF-8$/ },
  },
  SUBM: { needed: true, many: true, NAME: { needed: true, value: text(60) } },
  INDI: {
    many: true,
    RESN: { value: /^(confidential|locked|privacy)$/ },
    NAME: {
      many: true,
      value: new RegExp(`^(?=.{1,120}$)(${NAME_TEXT}|(${NAME_TEXT} )?/${NAME_TEXT}/( ${NAME_TEXT})?)$`, 'su'),
      GIVN: { value: text(90) },
      SURN: { value: text(90) },
      NSFX: { value: text(30) },
    },
    SEX: { value: /^[MFU]$/ },
    BIRT: { ...event(/^Y?$/), PLAC: { value: text(120) } },
    DEAT: event(/^Y?$/),
    OCCU: { many: true, value: text(90) },
    NOTE: { ...NOTE_TEXT, CONT: NOTE_TEXT, CONC: NOTE_TEXT },
    RESI: {
      many: true,
      DATE: dated(`FROM ${DAY}( TO ${DAY})?|TO ${DAY}`),
      PLAC: { value: text(120) },
      ADDR: { value: text(60), CONT: { many: 3, value: text(60) } },
    },
    FAMC: link('FAM'),
    FAMS: link('FAM'),
  },
  FAM: {
    many: true,
    HUSB: link('INDI', false),
    WIFE: link('INDI', false),
    CHIL: link('INDI'),
    MARR: event(/^Y?$/),
    DIV: event(NONE),
  },
  TRLR: { needed: true },
};

/** Chapter 1: a level, an id on a record, a tag, and then a pointer or text in which each @ is doubled. */
const LINE = /^(0(?: (@\w{1,20}@))?|[1-9]) ([A-Z]{3,4}|_[A-Z]{1,14})(?: (@\w{1,20}@|(?:[^@\p{Cc}]|@@)+))?$/u;

function faultsIn(gedcom) {
  const faults = [];
  if (!/^0 HEAD\r\n.*\r\n0 TRLR\r\n$/s.test(gedcom)) faults.push('HEAD must be first, and TRLR last');
  const open = [{ tag: 'file', value: '', children: [] }];
  const records = new Map();
  for (const line of gedcom.split('\r\n').slice(0, -1)) {
    const [, start, xref, tag, value = ''] = LINE.exec(line) ?? [];
    const level = Number(start?.[0]);
    if (!open[level] || Buffer.byteLength(line) > 253) return [`bad line: ${line}`];
    if (level === 0 && /HEAD|TRLR/.test(tag) === Boolean(xref)) faults.push(`wrong use of an id: ${line}`);
    if (records.has(xref)) faults.push(`${xref} is used twice`);
    const entry = { tag, xref, value, children: [] };
    if (xref) records.set(xref, entry);
    open[level].children.push(entry);
    open.splice(level + 1, Infinity, entry);
  }

  function check({ tag, value, children }, rule, path) {
    const target = /^@\w/.test(value) ? (records.get(value)?.tag ?? 'nothing') : undefined;
    if (target === 'nothing') faults.push(`${path} points to nothing`);
    if (!value && children.length === 0 && !/TRLR|CONT/.test(tag)) faults.push(`${path} is empty`);
    // The standard leaves the contents of a user-defined tag to the program that writes it.
    if (rule && !(rule.value ?? NONE).test(target ? `@->${target}` : value))
      faults.push(`${path} has a bad value`);
    if (rule?.DATE && value && children.length > 0) faults.push(`${path} has both Y and a date`);
    for (const [name, { needed, many }] of Object.entries(rule ?? {}).filter(([key]) => /^[A-Z]/.test(key))) {
      const count = children.filter((child) => child.tag === name).length;
      if (needed && count === 0) faults.push(`${path}.${name} is missing`);
      if (many !== true && count > (many || 1)) faults.push(`${path}.${name} is repeated`);
    }
    for (const child of children) {
      const isAllowed = child.tag.startsWith('_') || (rule ? child.tag in rule : child.tag !== 'CONC');
      if (!isAllowed) faults.push(`${path}.${child.tag} is not allowed`);
      check(child, rule?.[child.tag], `${path}.${child.tag}`);
    }
  }
  check(open[0], GRAMMAR, '');

  const BACK = { HUSB: /FAMS/, WIFE: /FAMS/, CHIL: /FAMC/, FAMS: /HUSB|WIFE/, FAMC: /CHIL/ };
  for (const { xref, children } of records.values())
    for (const { tag, value } of children.filter(({ tag }) => tag in BACK))
      if (!records.get(value)?.children.some((back) => BACK[tag].test(back.tag) && back.value === xref))
        faults.push(`${xref} ${tag} has no link back`);
  return [...new Set(faults)];
}

async function expectValid(village) {
  expect(faultsIn(await written(village, 'gedcom'))).toEqual([]);
}

test('any village is written as valid GEDCOM 5.5.1', async () => {
  await expectValid(ODD_VILLAGE);
  await expectValid(generateVillage({ people: 400 }));
  await fc.assert(fc.asyncProperty(awkwardVillage, expectValid), { seed: 1861, numRuns: 150 });
});

test('the validator finds the faults that release 0.1.0 wrote', () => {
  const old = readFileSync(packagePath('server/releases/fixtures/0.1.0/odd-village.ged'), 'utf8');
  expect(faultsIn(old)).toEqual(
    expect.arrayContaining([
      '.FAM.DIV has a bad value',
      '.INDI.NAME has a bad value',
      '.INDI.NAME.CONC is not allowed',
      '.INDI.RESI.ADDR.CONC is not allowed',
    ]),
  );
});

test.each([
  ['1 CHAR UTF-8\r\n', '', '.HEAD.CHAR is missing'],
  ['1 SEX M\r\n', '1 SEX M\r\n1 SEX M\r\n', '.INDI.SEX is repeated'],
  ['1 SEX M', '3 SEX M\r\n5 SEX M', 'bad line: 5 SEX M'],
  ['@@I1@@', '@I1@', 'bad line: 2 GIVN a/b @I1@'],
  ['1 FAMS @F1@\r\n', '', '@F1@ HUSB has no link back'],
  ['0 @H4@', '0 @H44@', '.INDI.RESI._HOUSE points to nothing'],
])('the validator notices %j changed to %j', async (right, wrong, fault) => {
  expect(faultsIn((await written(ODD_VILLAGE, 'gedcom')).replace(right, wrong))).toContain(fault);
});

test('another program sees ordinary names unchanged, and a divorce with no date', async () => {
  const people = [
    { id: 1, name: 'Siân Mair', family: "O'Brien-Llŷn", sex: 'female' },
    { id: 2, name: 'Taliesin' },
  ];
  const marriages = [{ spouses: [1, 2], endedBy: 'divorce' }];
  const gedcom = await written({ name: 'Cwm', streets: [], houses: [], people, marriages }, 'gedcom');
  for (const lines of ["1 NAME Siân Mair /O'Brien-Llŷn/", '1 NAME Taliesin', '1 DIV\r\n2 DATE (unknown)'])
    expect(gedcom).toContain(`${lines}\r\n`);
});

test('another program finds particulars, notes and homes under the standard tags', async () => {
  const person = {
    ...{ id: 1, name: 'Réka', family: 'Szabó', surnameFirst: true, suffix: 'II', occupation: 'Weaver' },
    ...{
      birthYear: 1831,
      birthDate: '1831-02-09',
      birthplace: 'Pécs',
      deathYear: 1902,
      deathDate: '1902-11',
    },
    notes: 'Wool @ 2d.\n\n  Sang alto.',
    homes: [{ house: 1, fromYear: 1851, toYear: 1881 }],
  };
  const places = { streets: [{ id: 1, name: 'Mill Lane' }], houses: [{ id: 1, street: 1, number: 2 }] };
  const gedcom = await written({ name: 'Cwm', ...places, people: [person], marriages: [] }, 'gedcom');
  expect(gedcom.replace(/^\d _.*\r\n/gm, '').replaceAll('\r\n', '|')).toContain(
    [
      '1 NAME /Szabó/ Réka II|2 GIVN Réka|2 SURN Szabó|2 NSFX II|1 SEX U',
      '1 BIRT|2 DATE 9 FEB 1831|2 PLAC Pécs|1 DEAT|2 DATE NOV 1902|1 OCCU Weaver',
      '1 NOTE Wool @@ 2d.|2 CONT|2 CONT   Sang alto.',
      '1 RESI|2 DATE FROM 1851 TO 1881|2 PLAC Cwm|2 ADDR 2 Mill Lane|',
    ].join('|'),
  );
});
