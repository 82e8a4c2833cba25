import { isDeadIn, type PersonRecord } from '../village/records.ts';

/** For the dead, the house of their last home. For the living, that of the home which they have in `present`. */
export function presentHouse(person: PersonRecord, present: number): number | undefined {
  const { homes = [] } = person;
  if (isDeadIn(person)) return homes.at(-1)?.house;
  const home = homes.findLast(({ fromYear = present }) => fromYear <= present);
  return (home?.toYear ?? present) >= present ? home?.house : undefined;
}
