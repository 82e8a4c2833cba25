import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { familiesOf } from './families.ts';
import { firstView } from './first-view.ts';
import { layOut } from './layout.ts';
import { CARD } from './rows.ts';

/** `{ Huw: 'Mam Dad' }` gives each person's parents, the root first; a couple is 'Mam Dad', or 'Mam Dad divorced'. */
function family(parents, couples = []) {
  const pairs = couples.map((couple) => couple.split(' '));
  const named = [...Object.keys(parents), ...Object.values(parents).flatMap((names) => names.split(' '))];
  const ids = new Set([...named, ...pairs.flatMap((pair) => pair.slice(0, 2))].filter(Boolean));
  return [...ids].map((id, index) => ({
    id,
    birthYear: 1900 + index,
    parents: parents[id]?.split(' ') ?? [],
    marriages: pairs
      .filter((pair) => pair.includes(id))
      .map(([one, other, divorced]) => ({ spouse: one === id ? other : one, isDivorced: Boolean(divorced) })),
  }));
}

const cardsOf = (layout) => Object.fromEntries(layout.cards.map((card) => [card.id, card]));
const rowOf = (layout, id) =>
  layout.cards.filter(({ y }) => y === cardsOf(layout)[id].y).map((card) => card.id);
const boxOf = ({ x, y }) => [x, y, x + CARD.width, y + CARD.height];
const overlap = (a, b) =>
  [0, 1].map((axis) => Math.min(a[axis + 2], b[axis + 2]) - Math.max(a[axis], b[axis]));
const touches = (a, b) => overlap(a, b).every((length) => length >= 0);
const enters = (a, [left, top, right, bottom]) => touches(a, [left + 1, top + 1, right - 1, bottom - 1]);
const segmentsOf = ({ lines }) =>
  lines.flatMap(({ partners, segments }) =>
    segments.map((segment) => ({ key: partners.join(' '), segment })),
  );

function meetings(layout) {
  const all = segmentsOf(layout);
  return all.flatMap((a) =>
    all
      .filter((b) => a.key < b.key && touches(a.segment, b.segment))
      .map((b) => overlap(a.segment, b.segment)),
  );
}

function expectSound(members) {
  const layout = layOut(members);
  const cards = cardsOf(layout);
  const boxes = layout.cards.map(boxOf);
  const segments = segmentsOf(layout);
  expect(layout.cards.map(({ id }) => id).sort()).toEqual(members.map(({ id }) => id).sort());
  expect(
    boxes.filter((a) => boxes.some((b) => a !== b && touches(a, b))),
    'cards that overlap',
  ).toEqual([]);
  expect(
    segments.filter(({ segment }) => boxes.some((box) => enters(segment, box))),
    'lines behind cards',
  ).toEqual([]);
  expect(
    meetings(layout).filter((lengths) => Math.max(...lengths) > 0),
    'lines along lines',
  ).toEqual([]);

  for (const { key, partners, children } of familiesOf(members)) {
    for (const child of children) {
      for (const parent of partners) expect(cards[child].y).toBeGreaterThan(cards[parent].y);
    }
    // A finger that follows the family's line reaches all of the family, and nobody else.
    const own = segments.filter((each) => each.key === key).map(({ segment }) => segment);
    const traced = new Set(own.slice(0, 1));
    for (const from of traced) for (const next of own) if (touches(from, next)) traced.add(next);
    const reached = layout.cards.filter((card) =>
      [...traced].some((segment) => touches(segment, boxOf(card))),
    );
    expect(reached.map(({ id }) => id).sort()).toEqual([...partners, ...children].sort());
  }
  return layout;
}

describe('a family tree', () => {
  test('of one person is one card', () => {
    expect(expectSound(family({ Nia: '' }))).toMatchObject({ cards: [{ x: 0, y: 0 }], lines: [] });
  });

  test('has parents centred over their children, the eldest on the left', () => {
    const layout = expectSound(family({ Huw: 'Mam Dad', Gethin: 'Mam Dad', Non: 'Mam Dad' }, ['Mam Dad']));
    const { Mam, Dad, Gethin } = cardsOf(layout);
    expect(rowOf(layout, 'Huw')).toEqual(['Huw', 'Gethin', 'Non']);
    expect((Mam.x + Dad.x) / 2).toBe(Gethin.x);
  });

  test('puts a man between his two wives, and each half-sibling under their own mother', () => {
    const parents = { Huw: 'Dad Mam', Non: 'Dad Ann', Mam: 'Nain Taid', Dad: 'Mamgu Tadcu' };
    const layout = expectSound(family(parents, ['Dad Ann divorced', 'Dad Mam']));
    expect(rowOf(layout, 'Dad')[1]).toBe('Dad');
    expect(meetings(layout)).toEqual([]);
    expect(layout.lines.filter(({ kind }) => kind === 'divorced')).toMatchObject([
      { partners: ['Dad', 'Ann'] },
    ]);
  });

  test('tells parents who never married from those who did', () => {
    const kinds = (couples) => layOut(family({ Huw: 'Ann Mair' }, couples)).lines.map(({ kind }) => kind);
    expect(kinds([])).toEqual(['unmarried', 'descent']);
    expect(kinds(['Ann Mair'])).toEqual(['married', 'descent']);
    expect(kinds(['Ann Mair divorced', 'Ann Mair'])).toEqual(['married', 'descent']);
  });

  test('finds room for five marriages, each with a child', () => {
    const wives = ['Ann', 'Bet', 'Cat', 'Del', 'Eos'];
    const children = Object.fromEntries(wives.map((wife) => [`ap${wife}`, `Harri ${wife}`]));
    const layout = expectSound(
      family(
        { Harri: '', ...children },
        wives.map((wife) => `Harri ${wife}`),
      ),
    );
    expect(rowOf(layout, 'Harri')).toHaveLength(6);
  });

  test('draws the grandparents of married cousins once', () => {
    const parents = { Huw: 'Mam Dad', Mam: 'Ann Bob', Dad: 'Cai Del', Bob: 'Nain Taid', Cai: 'Nain Taid' };
    expect(meetings(expectSound(family(parents, ['Mam Dad'])))).toEqual([]);
  });

  test('keeps a short line of ancestors next to its child, beside a long one', () => {
    const layout = expectSound(
      family({ Huw: 'Mam Dad', Non: 'Mam Dad', Mam: 'Nain', Dad: 'A', A: 'B', B: 'C', Bach: 'Huw' }),
    );
    expect(rowOf(layout, 'Nain').sort()).toEqual(['A', 'Nain']);
    expect(rowOf(layout, 'Huw')).toEqual(['Huw', 'Non']);
  });

  test('copes when a father and son marry a daughter and her mother', () => {
    expectSound(
      family({ Son: 'Father', Daughter: 'Mother', Baby: 'Father Daughter' }, [
        'Father Daughter',
        'Son Mother',
      ]),
    );
  });

  test('follows a line of descent 30 deep without a crossing', () => {
    const line = Array.from({ length: 30 }, (_, i) => [
      [`heir${i + 1}`, `heir${i} wife${i}`],
      [`spare${i}`, `heir${i} wife${i}`],
    ]);
    const layout = expectSound(family({ heir0: '', ...Object.fromEntries(line.flat()) }));
    expect(new Set(layout.cards.map(({ y }) => y)).size).toBe(31);
    expect(meetings(layout)).toEqual([]);
  });

  test('of six full generations of ancestors has no crossing', () => {
    const pedigree = Array.from({ length: 63 }, (_, i) => [`p${i + 1}`, `p${2 * i + 2} p${2 * i + 3}`]);
    expect(meetings(expectSound(family(Object.fromEntries(pedigree))))).toEqual([]);
  });

  test('is sound however tangled the family', () => {
    const earlier = fc.array(fc.nat(), { maxLength: 3 });
    const people = fc.array(fc.tuple(earlier, fc.array(fc.nat(), { maxLength: 1 })), {
      minLength: 1,
      maxLength: 30,
      size: 'max',
    });
    fc.assert(
      fc.property(people, fc.nat(), (rolls, root) => {
        const pick = (rolled, index) => (index ? [...new Set(rolled.map((roll) => `p${roll % index}`))] : []);
        const parents = Object.fromEntries(rolls.map(([rolled], i) => [`p${i}`, pick(rolled, i).join(' ')]));
        const couples = rolls.flatMap(([, rolled], i) => pick(rolled, i).map((spouse) => `p${i} ${spouse}`));
        expectSound(family({ [`p${root % rolls.length}`]: '', ...parents }, couples));
      }),
      { seed: 1, numRuns: 200, endOnFailure: true },
    );
  });
});

describe('a wide tree opens on the root and their children', () => {
  /** Mam's children are each married, with six children who each have three. */
  function childrenInView(count, screen) {
    const parents = { Mam: 'Nain Taid' };
    const children = Array.from({ length: count }, (_, i) => `Plentyn${i}`);
    for (const child of children) {
      parents[child] = 'Mam Dad';
      for (const i of '123456') {
        parents[`${child}.${i}`] = `${child} Priod${child}`;
        for (const j of '123') parents[`${child}.${i}.${j}`] = `${child}.${i}`;
      }
    }
    const layout = layOut(family(parents, ['Mam Dad']));
    const { x, y, k } = firstView(layout.bounds, layout, screen);
    const isInView = (id) => {
      const [left, top, right, bottom] = boxOf(cardsOf(layout)[id]).map((at, i) => at * k + (i % 2 ? y : x));
      return left >= 0 && top >= 0 && right <= screen.width && bottom <= screen.height;
    };
    expect(isInView('Mam')).toBe(true);
    return children.filter(isInView).length;
  }

  test.each([1, 2, 5, 9])('all %i of them, on a laptop', (count) => {
    expect(childrenInView(count, { width: 1280, height: 560 })).toBe(count);
  });

  test('or the nearest of them, where they cannot all be read at once', () => {
    const phone = { width: 375, height: 480 };
    expect(childrenInView(2, phone)).toBe(2);
    for (const count of [7, 8]) expect(childrenInView(count, phone)).toBeGreaterThan(0);
  });
});
