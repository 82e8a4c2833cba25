import { seededRandom } from '../../shared/ui/random.ts';

export type Hairstyle =
  'tuft' | 'crop' | 'parting' | 'curls' | 'bald' | 'bob' | 'long' | 'bun' | 'ringlets' | 'bunches';

export interface Subject {
  id: string;
  sex: 'female' | 'male' | 'other' | null | undefined;
  birthYear: number | null | undefined;
  deathYear: number | null | undefined;
  isLiving: boolean;
}

export interface Looks {
  colours: Record<'backdrop' | 'skin' | 'cheeks' | 'hair' | 'clothes' | 'collar', string>;
  hairstyle: Hairstyle;
  whiskers: 'beard' | 'moustache' | null;
  hat: 'cap' | 'tall' | null;
  isChild: boolean;
  hasGlasses: boolean;
  isGrinning: boolean;
}

const BACKDROPS = ['#f0c975', '#a5cfae', '#9fcadd', '#f0b39c', '#c5b4de', '#c9d287'] as const;
// A narrow range, because a face depends only on the id, and siblings should still look related.
const SKINS = ['#fbdcc4', '#f7d0b0', '#f2c4a0', '#ebb78e', '#e0a87c'] as const;
const HAIRS = ['#33261f', '#553622', '#7b4a28', '#b4552a', '#d6a44c', '#42302a'] as const;
const CLOTHES = ['#b5402e', '#2f6f87', '#4d7a3c', '#cf9226', '#6d4f8c', '#39496b', '#b9627a'] as const;

const HAIRSTYLES = {
  female: ['bob', 'long', 'bun', 'long', 'ringlets'],
  male: ['crop', 'parting', 'curls', 'parting'],
  other: ['bob', 'curls', 'parting', 'crop'],
} as const;

const PRIME = 40;
const OLDEST = 115;
const FIRST_SPECTACLES = 1300;

/**
 * The age to draw. The dead are drawn no older than `PRIME`, which also stands in for an unknown or
 * impossible age.
 */
function ageOf({ birthYear, deathYear, isLiving }: Subject, thisYear: number): number {
  if (birthYear == null) return PRIME;
  if (!isLiving) return Math.min(PRIME, (deathYear ?? Infinity) - birthYear);
  return thisYear - birthYear > OLDEST ? PRIME : thisYear - birthYear;
}

/** Someone as they were in a past year, when they may not have died yet. The unborn are drawn in their prime. */
export function asIn(year: number, subject: Subject): Subject {
  const { birthYear, deathYear, isLiving } = subject;
  if (birthYear != null && birthYear > year) return { ...subject, birthYear: year - PRIME };
  return { ...subject, isLiving: isLiving || year <= (deathYear ?? (birthYear ?? year) + OLDEST) };
}

/** The same brightness, in the browns of an old photograph. */
function sepia(colour: string): string {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  const light = 0.3 * red + 0.59 * green + 0.11 * blue;
  return `rgb(${[34 + light * 0.98, 20 + light * 0.94, 8 + light * 0.84].map((level) => Math.min(255, Math.round(level))).join(' ')})`;
}

/** It takes the same random numbers at every age, so that a person keeps their features as they grow. */
export function looksOf(subject: Subject, thisYear = new Date().getFullYear()): Looks {
  const random = seededRandom(subject.id);
  const age = ageOf(subject, thisYear);
  const sex = subject.sex ?? 'other';
  const tint = subject.isLiving ? (colour: string) => colour : sepia;

  const [backdrop, skin, hair, clothes] = [
    random.pick(BACKDROPS),
    random.pick(SKINS),
    random.pick(HAIRS),
    random.pick(CLOTHES),
  ];
  const [greysAt, glassesAt, baldsAt, hatAt] = [
    random.between(52, 68),
    random.between(5, 130),
    random.between(45, 130),
    random.between(50, 110),
  ];
  const whiskers = random.pick(['beard', 'moustache', null, null, null]);
  let hairstyle: Hairstyle = random.pick<Hairstyle>(HAIRSTYLES[sex]);
  if (age < 2) hairstyle = 'tuft';
  else if (sex === 'female' && age < 13 && hairstyle !== 'bob') hairstyle = 'bunches';
  else if (sex === 'male' && age >= baldsAt) hairstyle = 'bald';

  // Someone long dead often has no dates at all.
  const lived = subject.birthYear ?? subject.deathYear ?? (subject.isLiving ? thisYear : 0);
  const isVictorian = lived >= 1750 && lived < 1880;
  const hat = sex === 'male' ? 'cap' : sex === 'female' && isVictorian ? 'tall' : null;
  return {
    colours: {
      backdrop: subject.isLiving ? backdrop : '#c2ab85',
      skin: tint(skin),
      cheeks: tint('#e5705c'),
      hair: tint(age >= greysAt + 14 ? '#f3f0ea' : age >= greysAt ? '#a5a29e' : hair),
      clothes: tint(clothes),
      collar: tint('#fff8ea'),
    },
    hairstyle,
    whiskers: sex === 'male' && age >= 22 ? whiskers : null,
    hat: age >= (isVictorian ? hatAt - 35 : hatAt) ? hat : null,
    isChild: age < 14,
    hasGlasses: age >= glassesAt && lived >= FIRST_SPECTACLES,
    isGrinning: random.chance(0.4) && subject.isLiving,
  };
}
