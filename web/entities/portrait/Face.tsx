import { type Hairstyle, looksOf, type Subject } from './looks.ts';

const INK = '#38291f';
const CURLED =
  'M19 31a5 5 0 0 1-2-9a6 6 0 0 1 6-7a6.5 6.5 0 0 1 9-3a6.5 6.5 0 0 1 9 3a6 6 0 0 1 6 7a5 5 0 0 1-2 9l-3-7a5 5 0 0 1-7-2a6 6 0 0 1-7 0a5 5 0 0 1-6 2z';
const PARTED = 'M18 31c-2-13 6-18 14-18s16 5 14 18c-5-1-11-5-14-11c-3 6-9 10-14 11z';

const HAIR: Record<Hairstyle, { behind?: string; front: string }> = {
  tuft: { front: 'M28 19c0-4 2-7 6-7c-1 1-1 3 0 4c1-1 3-1 4 0c-3 1-5 5-10 3z' },
  crop: { front: 'M18.5 30c-3-12 4-17 13.5-17s16.5 5 13.5 17l-3-7c-6-2-15-2-21 0z' },
  parting: { front: 'M18.5 31c-3-9-1-14 4-15c6-7 26-6 23 15l-3-8c-6 2-13 1-17-2c-3 2-5 5-7 10z' },
  curls: { front: CURLED },
  ringlets: {
    behind: 'M18 24c-6 2-7 8-4 11c-4 4-2 9 1 10c0 6 7 8 11 5h12c4 3 11 1 11-5c3-1 5-6 1-10c3-3 2-9-4-11z',
    front: CURLED,
  },
  bald: { front: 'M18.5 32c-2-5-1-10 3-12c1 4-1 8-3 12zM45.5 32c2-5 1-10-3-12c-1 4 1 8 3 12z' },
  bob: {
    behind: 'M15 39c-1-16 3-27 17-27s18 11 17 27c0 6-8 6-17 6s-17 0-17-6z',
    front: 'M17 34c-1-14 5-20 15-20s16 6 15 20l-4-9c-6 0-13-1-17-4c-2 5-5 7-9 13z',
  },
  long: { behind: 'M14 50c2-12-3-38 18-38s16 26 18 38c-6 5-30 5-36 0z', front: PARTED },
  bun: { behind: 'M25 12a7 6.5 0 1 1 14 0a7 6.5 0 1 1-14 0z', front: PARTED },
  bunches: {
    behind: 'M20 24c-9-2-12 8-9 16c6-1 9-7 9-16zM44 24c9-2 12 8 9 16c-6-1-9-7-9-16z',
    front: PARTED,
  },
};

/**
 * A portrait from plain data, such as of someone in an import's preview. It is drawn with only SVG attributes,
 * with no CSS and no ids, so that it looks the same in a saved family tree.
 */
export function Face({ subject, year, size }: { subject: Subject; year: number; size: number }) {
  const { colours, hairstyle, whiskers, hat, isChild, hasGlasses, isGrinning } = looksOf(subject, year);
  const { behind, front } = HAIR[hairstyle];
  const head = isChild ? 'translate(2.56 6) scale(.92)' : undefined;
  return (
    <svg
      className="portrait"
      viewBox="0 0 64 64"
      width={size}
      height={size}
      style={{ flex: 'none' }}
      aria-hidden="true"
    >
      <circle cx="32" cy="32" r="32" fill={colours.backdrop} />
      {behind && <path d={behind} fill={colours.hair} transform={head} />}
      <path
        d={
          isChild
            ? 'M17 60.3c2-14 28-14 30 0a32 32 0 0 1-30 0z'
            : 'M11 56.2c7-12 35-12 42 0a32 32 0 0 1-42 0z'
        }
        fill={colours.clothes}
      />
      <path d="M24.5 47.5l2 8l5.5-3l5.5 3l2-8z" fill={colours.collar} />
      <path d="M28 42v6l4 4l4-4v-6z" fill={colours.skin} />
      <g transform={head}>
        <path d="M19 29a3 3 0 0 0 0 7h26a3 3 0 0 0 0-7z" fill={colours.skin} />
        <ellipse cx="32" cy="31" rx="13.5" ry="15" fill={colours.skin} />
        <path
          d="M24 36h.5M39.5 36h.5"
          stroke={colours.cheeks}
          strokeWidth="5"
          strokeLinecap="round"
          opacity=".35"
        />
        {whiskers === 'beard' && (
          <path d="M18.5 32c0 22 27 22 27 0c-3 7-7 4-13.5 4s-10.5 3-13.5-4z" fill={colours.hair} />
        )}
        {whiskers === 'beard' && <ellipse cx="32" cy="40" rx="5" ry="2.8" fill={colours.skin} />}
        <g fill="none" stroke={INK} strokeLinecap="round">
          <path d="M26.5 30.5v.8M37.5 30.5v.8" strokeWidth="2.8" />
          <path d="M31 34.8q1 1 2 0" opacity=".4" />
          <path
            d={isGrinning ? 'M28.5 38.8q3.5 5.5 7 0z' : 'M28.8 39q3.2 2.8 6.4 0'}
            fill={isGrinning ? '#fff' : 'none'}
            strokeWidth="1.1"
            strokeLinejoin="round"
          />
          {hasGlasses && (
            <path d="M30.5 31a4 4 0 1 0-8 0a4 4 0 1 0 8 0q1.5-1.5 3 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0" />
          )}
        </g>
        {whiskers === 'moustache' && (
          <path d="M32 36c-3-1-6 1-7 3.5q5 0 7-1.5q2 1.5 7 1.5c-1-2.5-4-4.5-7-3.5z" fill={colours.hair} />
        )}
        <path d={front} fill={colours.hair} />
        {hat === 'cap' && <path d="M17 23c-3-15 33-15 30 0q-15-3-30 0z" fill={colours.clothes} />}
        {hat === 'cap' && <path d="M17 23q15-6 30 0q-15 3-30 0z" fill={INK} />}
        {hat === 'tall' && <path d="M23 18l2-15h14l2 15c15 2 14 5-9 5s-24-3-9-5z" fill={INK} />}
      </g>
    </svg>
  );
}
