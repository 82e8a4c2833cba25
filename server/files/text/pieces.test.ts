import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeInPieces, tidy } from './pieces.ts';

test.each(['utf-8', 'utf-16le', 'gb18030'])('a letter in %s may lie across two pieces', (encoding) => {
  const text = `a${'𠮷'.repeat(300_000)}`;
  const pieces = [...decodeInPieces(iconv.encode(text, encoding), encoding)];
  expect(pieces[0].length).toBeLessThan(text.length);
  expect(pieces.join('') === text).toBe(true);
});

test('line ends and padding are tidied alike wherever the pieces end', () => {
  const text = '\ufeffa\r\nb\r\r\nc\r\rd\0\ufeffe\r\x1a\0';
  for (let length = 1; length <= text.length; length++) {
    const pieces = text.match(new RegExp(`[^]{1,${length}}`, 'g'));
    expect([...tidy(pieces)].join('')).toBe('a\nb\nc\n\nd\0\ufeffe\n');
  }
});
