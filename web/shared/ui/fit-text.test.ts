import { expect, test } from 'vitest';
import { fitText } from './fit-text.ts';

test('a short name is left alone, and a longer one is made smaller before it is cut', () => {
  expect(fitText('Nia', 16, 60)).toMatchObject({ text: 'Nia', fontSize: 16 });
  expect(fitText('Gwenllian', 16, 70).text).toBe('Gwenllian');
  expect(fitText('Gwenllian', 16, 70).fontSize).toBeLessThan(16);
  expect(fitText('Llanfairpwllgwyngyll', 16, 60)).toMatchObject({ text: 'Llanfai…', fontSize: 12 });
});

test('a letter is never parted from its accent', () => {
  expect(fitText('y\u0302'.repeat(30), 16, 60).text).toMatch(/^(y\u0302)+…$/);
});

test.each(['🇮🇪', '🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}', '👩🏽‍🌾', 'कि'])(
  '%s is never cut in half',
  (letter) => {
    expect(fitText(letter.repeat(30), 16, 60).text).toMatch(new RegExp(`^(${letter})+…$`, 'u'));
  },
);

test('no name at all takes no room', () => {
  expect(fitText('', 16, 60)).toEqual({ text: '', fontSize: 16, width: 0 });
});
