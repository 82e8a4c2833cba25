// SVG text neither wraps nor clips, and a saved drawing may be shown in another font. So the width is
// estimated from the letters, with some to spare.

/** A letter with its accents, a flag, or a whole emoji. `Intl.Segmenter` is not in Firefox before 125. */
const GRAPHEME = /\p{RI}{2}|.(?:\u200d.|\p{M}|\p{Grapheme_Extend}|\p{Emoji_Modifier})*/gsu;

function emsOf(letter: string): number {
  const plain = letter.normalize('NFD').charAt(0);
  if (/[ ijlI.,'’-]/.test(plain)) return 0.32;
  if (/[ftr]/.test(plain)) return 0.43;
  if (/[mwMW]/.test(plain)) return 0.95;
  if (/[a-z\d]/.test(plain)) return 0.6;
  return plain < '\u1100' ? 0.75 : 1.1;
}

/** Fits text to a width: first with a smaller font, and then by cutting it short. */
export function fitText(whole: string, largest: number, room: number) {
  const kept: string[] = whole.match(GRAPHEME) ?? [];
  let ems = kept.reduce((sum, each) => sum + emsOf(each), 0);
  const fontSize = Math.max(Math.min(largest, room / ems), largest * 0.75);
  if (ems * fontSize <= room + 0.01) return { text: whole, fontSize, width: ems * fontSize };

  ems += 1;
  while (kept.length > 0 && ems * fontSize > room) ems -= emsOf(kept.pop() ?? '');
  return { text: `${kept.join('').trimEnd()}…`, fontSize, width: ems * fontSize };
}
