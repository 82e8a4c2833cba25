import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../server/testing/site.ts';
import { quotedText } from './quote.ts';
import { readWorkshop } from './read-workshop.ts';

const SOURCE = `import { sheep } from './tŷ-gwyn.ts';

/** Counts Siân’s flock. */
export function count(field) {
  if (field.isEmpty) {
    return 0;
  }
  return sheep(field).length;
}

export class Dog {
  // Always.
  bark() {
    return '<b>wff</b>';
  }
}
`;

function project(files) {
  const root = scratchFolder();
  const all = { 'farm.ts': SOURCE, 'workshop/lessons/1-farm/README.md': '# Farm\n\nSheep.', ...files };
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}

const fence = (kind, text) => `\`\`\`${kind}\n${text}\n\`\`\`\n\n`;
const lesson = (body) => `# Sheep\n\nAll about them.\n\n${body}`;
const read = (body) => readWorkshop(project({ 'workshop/lessons/1-farm/01-sheep.md': lesson(body) }));
const blocksOf = (body) => read(body).lessons.get('farm/sheep');

describe('a quote', () => {
  const quote = (keys, files) => quotedText(project(files), { file: 'farm.ts', ...keys });

  test('of a declaration brings its comment, whatever accents come before it', () => {
    expect(quote({ declaration: 'count' })).toBe(SOURCE.split('\n').slice(2, 9).join('\n'));
  });

  test('of a member is moved to the margin', () => {
    expect(quote({ declaration: 'Dog.bark' })).toBe("// Always.\nbark() {\n  return '<b>wff</b>';\n}");
  });

  test('from a line that opens a block runs to the end of the block', () => {
    expect(quote({ from: 'isEmpty' })).toBe('if (field.isEmpty) {\n  return 0;\n}');
  });

  test('can run from one text to another, in a file checked out on Windows', () => {
    const files = { 'farm.ts': SOURCE.replaceAll('\n', '\r\n') };
    expect(quote({ from: 'return 0', to: '.length' }, files)).toBe(
      '  return 0;\n}\nreturn sheep(field).length;',
    );
  });

  test.each([
    [{ file: 'barn.ts' }, 'There is no file barn.ts.'],
    [{ declaration: 'shear' }, 'farm.ts does not declare shear.'],
    [{ from: 'return' }, 'should be on one line of farm.ts, but is on 3.'],
    [{ declaration: 'Dog', from: 'isEmpty' }, 'should be on one line of Dog in farm.ts, but is on 0.'],
    [{ from: 'bark', to: 'import' }, '“import” does not follow “bark”'],
  ])('of %j says why it does not resolve', (keys, message) => {
    expect(() => quote(keys)).toThrow(message);
  });

  test('that has gone is a warning, and leaves a note in the lesson', () => {
    const { warnings, lessons } = read(fence('quote', 'file: farm.ts\ndeclaration: shear'));
    expect(warnings).toEqual([expect.stringMatching(/01-sheep\.md: .*does not declare shear/)]);
    expect(lessons.get('farm/sheep')[0].html).toContain('This code has changed');
  });
});

test('lessons are found by their folder, in the order of their numbers', () => {
  const { parts } = readWorkshop(
    project({
      'workshop/lessons/1-farm/10-wool.md': lesson(''),
      'workshop/lessons/1-farm/9-lambs.md': lesson(''),
    }),
  );
  expect(parts[0].lessons.map(({ path }) => path)).toEqual(['farm/lambs', 'farm/wool']);
});

test('a link to a lesson’s file becomes its address, and one to nothing is a warning', () => {
  const { lessons, warnings } = read('[Here](01-sheep.md#wool), [there](../2-town/01-shops.md).');
  expect(lessons.get('farm/sheep')[0].html).toContain('<a href="/workshop/farm/sheep#wool">');
  expect(warnings).toEqual([expect.stringContaining('There is no lesson ../2-town/01-shops.md.')]);
});

test('a path that names a missing lesson, or goes backwards, is a warning', () => {
  const { warnings } = readWorkshop(
    project({
      'workshop/lessons/1-farm/01-lambs.md': lesson(''),
      'workshop/lessons/1-farm/02-wool.md': lesson(''),
      'workshop/lessons/paths.yaml':
        'half-day: [{ minutes: 5, lessons: [farm/wool, farm/lambs, farm/goats] }]',
    }),
  );
  expect(warnings).toEqual([
    expect.stringContaining('farm/lambs is out of order in half-day.'),
    expect.stringContaining('There is no lesson farm/goats.'),
  ]);
});

test('HTML stays text, in prose and in quoted code', () => {
  const [{ html }] = blocksOf(`Use <b>this</b> <code><i</code>.\n\n${fence('quote', 'file: farm.ts')}`);
  expect(html).toContain('wff');
  expect(html).not.toMatch(/<[bi]\b/);
});

test('quotation marks are curled in prose, and left alone in code', () => {
  expect(blocksOf('Nia\'s "home" is `"x"`.')[0].html).toBe(
    '<p>Nia’s “home” is <code>&quot;x&quot;</code>.</p>\n',
  );
});

test('an example takes the variables that follow it', () => {
  const blocks = blocksOf(
    fence('graphql run relay', 'mutation { x }') + fence('json variables', '{ "a": 1 }'),
  );
  expect(blocks).toMatchObject([{ api: 'relay', isMutation: true, snippet: { variables: '{ "a": 1 }' } }]);
});

test.each([
  [fence('graphql run', '{ x }'), 'should be “graphql run plain”'],
  [fence('quote', 'file: farm.ts\nline: 3'), 'Unrecognized key: "line"'],
  [fence('exercise', 'name: wool'), 'at solution'],
  [fence('diagram', '- { file: ram.svg, caption: A ram }'), 'There is no diagram ram.svg.'],
  ['> ```quote\n> file: farm.ts\n> ```', 'cannot stand here'],
])('a badly written block is refused, naming its lesson: %j', (body, message) => {
  expect(() => read(body)).toThrow(message);
  expect(() => read(body)).toThrow('01-sheep.md');
});
