import { dateOf, isBefore, isDate, yearOfDate } from '../dates.ts';
import type { Person } from '../entities/person.ts';
import { arePrintableLines, isPrintable, LONGEST_LINES, LONGEST_NAME } from '../names.ts';
import { thisYear } from '../settings.ts';
import { aboutPerson } from './facts.ts';
import { reasons } from './reasons.ts';
import type { Transaction } from './transaction.ts';

// The rules that several mutations share. Each adds its error and returns, so that all errors are found.

const EARLIEST_YEAR = -9999;
const ADULT_AGE = 18;

/** We know only years, so someone born 18 years ago may have had the birthday, and counts as an adult. */
export const isKnownMinor = ({ present }: Transaction, birthYear: number | null) =>
  birthYear !== null && present - birthYear < ADULT_AGE;

/** Returns the text as it should be stored, which may be empty. */
export function checkText({ errors }: Transaction, field: string, text: string | null): string {
  const trimmed = text?.trim() ?? '';
  if (trimmed.length > LONGEST_NAME) errors.add(field, reasons.tooLong(field, LONGEST_NAME));
  else if (!isPrintable(trimmed)) errors.add(field, reasons.unprintable(field));
  // Zero-width characters and lone accents survive trimming, and would make a name that nobody can read.
  return /[^\s\p{M}\p{Default_Ignorable_Code_Point}]/u.test(trimmed) ? trimmed : '';
}

export function checkName(tx: Transaction, field: string, text: string | null): string {
  const name = checkText(tx, field, text);
  if (name === '') tx.errors.add(field, reasons.blank(field));
  return name;
}

export function checkLines({ errors }: Transaction, field: string, text: string | null): string | null {
  const lines = text?.replace(/\r\n?/g, '\n').trim() ?? '';
  if (lines.length > LONGEST_LINES) errors.add(field, reasons.tooLong(field, LONGEST_LINES));
  else if (!arePrintableLines(lines)) errors.add(field, reasons.controlCharacters);
  return lines || null;
}

/** The clerk may be in any time zone, and the earliest is 14 hours ahead of UTC. */
const latestToday = () => new Date(Date.now() + 14 * 3_600_000).toISOString().slice(0, 10);

/** Returns null for text that is blank, or is not a date. */
export function checkDate(tx: Transaction, field: string, text: string | null): string | null {
  const date = text?.trim();
  if (!date) return null;
  if (!isDate(date)) {
    tx.errors.add(field, reasons.notADate);
    return null;
  }
  if (tx.present <= thisYear() && isBefore(latestToday(), date))
    tx.errors.add(field, reasons.futureYear(date));
  else checkYear(tx, field, yearOfDate(date));
  return date;
}

export function checkYear({ errors, present }: Transaction, field: string, year: number | null) {
  if (year !== null && year > present) errors.add(field, reasons.futureYear(year));
  if (year !== null && year < EARLIEST_YEAR) errors.add(field, reasons.ancientYear(EARLIEST_YEAR));
  return year;
}

/** The one date that a year and a date stand for. If both are given, the year must be that date's. */
export function settleDate(tx: Transaction, yearField: string, year: number | null, date: string | null) {
  if (date !== null && year !== null && year !== yearOfDate(date))
    tx.errors.add(yearField, reasons.notInYear(date));
  return dateOf(date, year);
}

export function checkLiving({ errors }: Transaction, field: string, person: Person): void {
  if (person.isDead) errors.add(field, reasons.dead(person.fullName));
}

export function checkAdult(tx: Transaction, field: string, person: Person): void {
  if (isKnownMinor(tx, person.birthYear)) tx.errors.add(field, reasons.underAge(person.fullName));
  tx.facts.reliedOn(aboutPerson(person.id, 'birthYear'));
}

export function checkLivingAdult(tx: Transaction, field: string, person: Person): void {
  checkLiving(tx, field, person);
  checkAdult(tx, field, person);
}
