// ANSEL (ANSI Z39.47) with GEDCOM's additions, which no general library of encodings has.
// Each table starts at the byte given, and a space stands for a byte with no meaning.

const LETTERS = { from: 0xa1, table: 'ŁØĐÞÆŒʹ·♭®±ƠƯʼ ʻłøđþæœʺı£ð ơư□■°ℓ℗©♯¿¡ß€    eoß' };
const ACCENTS = {
  from: 0xe0,
  table:
    '\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030c\u030a\ufe20\ufe21\u0315\u030b\u0310' +
    '\u0327\u0328\u0323\u0324\u0325\u0333\u0332\u0326\u031c\u032e\ufe22\ufe23\u0338 \u0313',
};

/** Undefined if the bytes are not ANSEL, which happens when a file declares the wrong encoding. */
export function decodeAnsel(bytes: Buffer): string | undefined {
  let isAnsel = true;
  const lookUp = ({ from, table }: typeof LETTERS, byte: string) => {
    const character = table[byte.charCodeAt(0) - from] ?? ' ';
    if (character === ' ') isAnsel = false;
    return character;
  };
  // An accent comes before its letter in ANSEL, and after it in Unicode. A CONC may come between them.
  const text = bytes
    .toString('latin1')
    .replace(/([\xe0-\xff]{1,3})([\r\n]+\d+ CONC )/g, '$2$1')
    .replace(/([\xe0-\xff]+)([^\xe0-\xff]?)|[\x80-\xdf]/g, (byte, accents = '', base = '') => {
      if (!accents) return lookUp(LETTERS, byte);
      const letter = base < '\x80' ? base : lookUp(LETTERS, base);
      if (!/\p{L}/u.test(letter)) isAnsel = false;
      return (letter + [...accents].map((accent) => lookUp(ACCENTS, accent)).join('')).normalize();
    });
  return isAnsel ? text : undefined;
}
