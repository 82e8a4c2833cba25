import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { features, firstVersion, isTooNew } from './browser-features.js';
import { OLDEST_BROWSERS } from './browser-targets.js';
import { root } from './run.js';

const { properties, selectors, types, 'at-rules': atRules } = features.css;

/** A browser that ignores one of these loses nothing that matters. */
const OPTIONAL = [
  ...[
    'cursor',
    'forced-color-adjust',
    'overflow-anchor',
    'resize',
    'scrollbar-width',
    'scrollbar-gutter',
    'text-wrap',
  ],
  // The build adds these with -webkit-, for Safari.
  'text-decoration',
  'user-select',
  // GraphiQL's editor colours selected text. An iPhone keeps its own colour.
  'selection',
];

const lacks = (group, name) =>
  !OPTIONAL.includes(name) && Object.hasOwn(group, name) && isTooNew(group[name]);
const namesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

/** What a minified style sheet uses, outside `@supports`, that one of the oldest browsers lacks. */
function tooNewIn(sheet) {
  // The patterns below would take half a minute to search an inlined font.
  const css = sheet.replace(/;base64,[\w+/=]*/g, '').replace(/@supports[^{]*\{([^{}]*\{[^{}]*\})*\}/g, '');
  const functions = { ...types, ...types.color, ...types.gradient };
  const found = [
    ...namesIn(css, /@([a-z][a-z-]*)/g).filter((name) => lacks(atRules, name)),
    ...namesIn(css, /([^{}@;]*)\{/g).flatMap((selector) => [
      ...namesIn(selector, /:([a-z][a-z-]*)/g).filter((name) => lacks(selectors, name)),
      ...(selector.includes('&') ? ['nesting'] : []),
    ]),
  ];
  for (const [, name, value] of css.matchAll(/[{;](--[\w-]+|[a-z][a-z-]*):([^;{}]*)(?=[;}])/g)) {
    if (OPTIONAL.includes(name)) continue;
    if (lacks(properties, name)) found.push(name);
    if (name === 'content' && /" ?\/ ?"/.test(value)) found.push('alternative text');
    found.push(...value.split(/[ ,]/).filter((word) => lacks(properties[name] ?? {}, word)));
    found.push(...namesIn(value, /([a-z][a-z-]*)\(/g).filter((call) => lacks(functions, call)));
  }
  return found;
}

test('the built style sheets need nothing that the oldest browsers lack', () => {
  const folder = join(root, 'dist/web/assets');
  const sheets = readdirSync(folder).filter((name) => name.endsWith('.css'));
  expect(sheets).not.toEqual([]);
  const faults = sheets.flatMap((name) =>
    tooNewIn(readFileSync(join(folder, name), 'utf8')).map((feature) => `${name}: ${feature}`),
  );
  expect(faults).toEqual([]);
});

test.each([
  ['a:has(b){color:red}', ['has']],
  ['a{&:hover{color:red}}', ['nesting']],
  ['@starting-style{a{color:red}}', ['starting-style']],
  ['a{field-sizing:content}', ['field-sizing', 'content']],
  ['a{grid-template-rows:subgrid}', ['subgrid']],
  ['a{--ink:light-dark(red,blue)}', ['light-dark']],
  ['@supports selector(:has(*)){a:has(b){color:red}}', []],
])('that check finds what is too new in %s', (css, expected) => {
  expect(tooNewIn(css)).toEqual(expected);
});

test('the conditions that hide the notice first hold in exactly the oldest browsers', () => {
  const conditions = [types.color['color-mix'], types['calc-keyword'].infinity, atRules.media.range_syntax];
  for (const [browser, oldest] of Object.entries(OLDEST_BROWSERS))
    expect(Math.max(...conditions.map((feature) => firstVersion(feature, browser))), browser).toBe(oldest);
});
