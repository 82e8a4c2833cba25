import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlaps } from '../../../shared/camera/box.ts';
import { placeLabels } from './labels.ts';

const stage = { x: 0, y: 0, width: 375, height: 700 };
const outline = (key, name, x, y, width, height) => ({ key, name, box: { x, y, width, height } });

test('however outlines crowd, no label covers another or leaves the window', () => {
  const any = fc.tuple(
    fc.constantFrom('Portrait_person', 'MapHouse_house', 'RelativeCards_relatives', 'Home_person'),
    fc.nat(360),
    fc.nat(690),
    fc.integer({ min: 8, max: 375 }),
    fc.integer({ min: 8, max: 700 }),
  );
  fc.assert(
    fc.property(fc.array(any, { minLength: 1, maxLength: 200, size: 'max' }), (drawn) => {
      const outlines = drawn.map((rest, key) => outline(String(key), ...rest));
      const places = [...placeLabels(outlines, stage, []).values()];
      expect(places.length).toBeGreaterThan(0);
      for (const place of places) {
        expect(places.filter((other) => overlaps(place, other))).toEqual([place]);
        expect(Math.min(place.x, place.y, 375 - place.x - place.width, 682 - place.y)).toBeGreaterThan(-1);
      }
    }),
    { seed: 17, numRuns: 40 },
  );
});

test('a hundred faces share one label, but each large card has its own', () => {
  const faces = Array.from({ length: 100 }, (_, n) =>
    outline(`face ${n}`, 'Portrait_person', (n % 10) * 35, 30 + Math.floor(n / 10) * 35, 30, 30),
  );
  const cards = [450, 580].map((y) => outline(`card ${y}`, 'PersonCard_person', 10, y, 350, 90));
  expect([...placeLabels([...faces, ...cards], stage, []).keys()]).toEqual([
    'face 0',
    'card 450',
    'card 580',
  ]);
});

test('a label keeps off the button above its outline', () => {
  const button = { x: 10, y: 60, width: 100, height: 40 };
  const place = placeLabels([outline('home', 'Home_person', 10, 100, 350, 90)], stage, [button]).get('home');
  expect(overlaps(place, button)).toBe(false);
});

test('in a close list, each row holds its own label', () => {
  const rows = [100, 150, 200].map((y) => outline(`row ${y}`, 'KinRow_person', 10, y, 300, 50));
  expect([...placeLabels(rows, stage, []).values()].map(({ y }) => y)).toEqual([82, 150, 200]);
});
