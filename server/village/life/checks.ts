import { isPrintable, LONGEST_NAME } from '../names.ts';
import type { Person } from '../reading/rows.ts';
import type { Change } from './change.ts';
import { aboutPerson } from './facts.ts';
import { reasons } from './reasons.ts';

// The rules that several changes share. Each adds its objection and lets the change go on checking.

export const EARLIEST_YEAR = -9999;
const ADULT_AGE = 18;

export const thisYear = () => new Date().getFullYear();

/** We know only years, so someone born 18 years ago may have had the birthday, and is let through. */
export const isKnownMinor = (birthYear: number | null) =>
  birthYear !== null && thisYear() - birthYear < ADULT_AGE;

/** Returns the text as it should be stored, which may be empty. */
export function checkText({ objections }: Change, field: string, text: string | null): string {
  const trimmed = text?.trim() ?? '';
  if (trimmed.length > LONGEST_NAME) objections.add(field, reasons.tooLong(LONGEST_NAME));
  else if (!isPrintable(trimmed)) objections.add(field, reasons.unprintable);
  // Zero-width characters and lone accents survive trimming, and would make a name that nobody can read.
  return /[^\s\p{M}\p{Default_Ignorable_Code_Point}]/u.test(trimmed) ? trimmed : '';
}

export function checkName(change: Change, field: string, text: string | null): string {
  const name = checkText(change, field, text);
  if (name === '') change.objections.add(field, reasons.blank);
  return name;
}

export function checkYear({ objections }: Change, field: string, year: number | null | undefined): void {
  if (year == null) return;
  if (year > thisYear()) objections.add(field, reasons.futureYear(year));
  if (year < EARLIEST_YEAR) objections.add(field, reasons.ancientYear(EARLIEST_YEAR));
}

export function checkLiving({ objections }: Change, field: string, person: Person): void {
  if (person.isDead) objections.add(field, reasons.dead(person.fullName));
}

export function checkAdult(change: Change, field: string, person: Person): void {
  if (isKnownMinor(person.birthYear)) change.objections.add(field, reasons.underAge(person.fullName));
  change.facts.reliedOn(aboutPerson(person.id, 'birthYear'));
}

export function checkLivingAdult(change: Change, field: string, person: Person): void {
  checkLiving(change, field, person);
  checkAdult(change, field, person);
}
