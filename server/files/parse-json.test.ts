import fc from 'fast-check';
import { expect, test } from 'vitest';
import { recordLines } from './json-lines.ts';
import { parseJson } from './parse-json.ts';

const inPieces = (text, length) => () => text.match(new RegExp(`[^]{1,${length}}`, 'g'));

const village = {
  version: 1,
  name: 'Tre "{people}" \\',
  people: [
    { id: 1, name: 'Siân }', homes: [{ house: 1 }], parents: [] },
    { id: 2, name: '"Huw\\', parents: [1] },
  ],
  marriages: [{ spouses: [1, 2] }],
};

test('any JSON is read as JSON.parse reads it, however it is indented and wherever its pieces end', async () => {
  const layouts = fc.constantFrom('', '  ', '\t');
  await fc.assert(
    fc.asyncProperty(
      fc.jsonValue(),
      layouts,
      fc.integer({ min: 1, max: 20 }),
      async (value, indent, length) => {
        const text = JSON.stringify({ value }, null, indent);
        const once = inPieces(text, length)().values();
        // The pieces can be read only once, so this fails if the whole text is asked for.
        expect(await parseJson(() => once)).toEqual(JSON.parse(text));
      },
    ),
    { seed: 1 },
  );
});

test('a file that is cut short anywhere is refused', async () => {
  const text = JSON.stringify(village, null, 1);
  for (let end = 1; end < text.length; end++)
    await expect(parseJson(inPieces(text.slice(0, end), 7))).rejects.toThrow('not valid JSON');
});

test.each([
  ['{\n"a": 1,\n}', 3, 100],
  ['{"people": [\n{"id": 1}\n{"id": 2}]}', 3, 5],
  ['{"a": 1}\n{"a": 2}', 2, 5],
])('says on which line %j breaks', async (text, line, length) => {
  await expect(parseJson(inPieces(text, length))).rejects.toThrow(
    new RegExp(`not valid JSON.* on line ${line}$`),
  );
});

test.each([1, 2, 3, 7, 1000])('the line of each record is found in pieces of %i', (length) => {
  const lines = recordLines(inPieces(JSON.stringify(village, null, 1), length));
  expect(Object.fromEntries(lines)).toEqual({ people: [5, 15], marriages: [24] });
});
