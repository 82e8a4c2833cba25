import type { Member } from './member.ts';

// Whom a relationship could be to, by the ages, sexes, surnames and conditions in a household.

export const YOUNGEST_ADULT = 15;
const OLDEST_MOTHER = 52;

/** How many years older one is than the other, or NaN if that is not known. */
function yearsOlder(one: Member, other: Member): number {
  if (one.age !== undefined && other.age !== undefined) return one.age - other.age;
  return (other.person.birthYear ?? Number.NaN) - (one.person.birthYear ?? Number.NaN);
}

export function couldBeParent(parent: Member, child: Member): boolean {
  const gap = yearsOlder(parent, child);
  return (
    Number.isNaN(gap) || (gap >= YOUNGEST_ADULT && (parent.person.sex !== 'female' || gap <= OLDEST_MOTHER))
  );
}

function couldBeMarried(spouse: Member, other: Member): boolean {
  const { sex } = other.person;
  return (
    (sex === undefined || sex !== spouse.person.sex) &&
    (other.age ?? YOUNGEST_ADULT) >= YOUNGEST_ADULT &&
    other.condition !== 'unmarried' &&
    other.condition !== 'widowed'
  );
}

/** Whose wife or husband someone is: the head's, or that of the row above. Either is missing if already taken. */
export function partnerOf(spouse: Member, head?: Member, above?: Member): Member | undefined {
  const prefix = spouse.relation?.prefix;
  const other = above && above !== head && couldBeMarried(spouse, above) ? above : undefined;
  if (prefix === "another's") return other;
  if (!other || !head) return other ?? head;
  if (prefix || !couldBeMarried(spouse, head)) return other;

  const sharesName = ({ person }: Member) => person.family === spouse.person.family;
  if (sharesName(other) !== sharesName(head)) return sharesName(other) ? other : head;
  const [isOtherMarried, isHeadMarried] = [other, head].map(({ condition }) => condition === 'married');
  if (isOtherMarried !== isHeadMarried) return isOtherMarried ? other : head;
  return Math.abs(yearsOlder(other, spouse)) < Math.abs(yearsOlder(head, spouse)) ? other : head;
}
