import { expect, test } from 'vitest';
import { detailAt } from './detail.ts';

const laptop = { width: 1280, height: 660 };
const near = { isNear: true, isFirst: false };

test('a long street gains detail as you come closer, but only while it is in view', () => {
  expect([0.3, 0.8, 2].map((zoom) => detailAt(zoom, 0.25, laptop, near))).toEqual([
    'roofs',
    'cottages',
    'faces',
  ]);
  expect(detailAt(2, 0.25, laptop, { ...near, isNear: false })).toBe('roofs');
});

test('a small village keeps its faces in the smallest window', () => {
  expect(detailAt(0.2, 1, { width: 320, height: 240 }, { ...near, isFirst: true })).toBe('faces');
});

test('at one zoom, a phone draws cottages beyond the first streets, and a laptop has too many in view', () => {
  const beyond = (screen) => detailAt(0.34, 0.3, screen, { isNear: true, isFirst: false });
  expect(beyond({ width: 390, height: 570 })).toBe('cottages');
  expect(beyond({ width: 1280, height: 600 })).toBe('roofs');
});
