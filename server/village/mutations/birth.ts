import { beyondYear, isBefore, yearOfDate } from '../dates.ts';
import type { Person } from '../entities/person.ts';
import { currentMarriages, marriagesOf } from '../marriages.ts';
import { relativesOf } from '../people.ts';
import { isKnownMinor, settleDate } from './checks.ts';
import { aboutPerson } from './facts.ts';
import { reasons } from './reasons.ts';
import type { Transaction } from './transaction.ts';

interface Birth {
  birthYear?: number | null;
  birthDate?: string | null;
}

/** The columns for a date of birth. They are only ever written together, so they cannot disagree. */
export const birthColumns = (date: string | null) => ({
  birthYear: date === null ? null : yearOfDate(date),
  birthDate: beyondYear(date),
});

/**
 * The date of birth that an input asks for, by its `birthDate`, its `birthYear` or both. `checked` is from
 * `checkFields`. A new year alone replaces the whole date, whose month and day were of another year.
 */
export function birthDateFrom(tx: Transaction, input: Birth, checked: Birth, person?: Person): string | null {
  const year = input.birthYear ?? null;
  if (input.birthDate === undefined) {
    const isSame = input.birthYear === undefined || year === person?.birthYear;
    return isSame ? (person?.birthDate ?? null) : settleDate(tx, 'birthYear', year, null);
  }
  if (input.birthYear === undefined) tx.errors.redirect('birthYear', 'birthDate');
  return settleDate(tx, 'birthYear', year, checked.birthDate ?? null);
}

function checkNewBirthYear(tx: Transaction, person: Person, year: number) {
  const wedding = Math.min(...marriagesOf(person).map((marriage) => marriage.year ?? year));
  if (year > wedding) tx.errors.refuse('birthYear', reasons.bornAfterWedding(person.fullName, wedding));
  if (!isKnownMinor(tx, year)) return;

  tx.facts.reliedOn(aboutPerson(person.id, 'children'));
  if (relativesOf(person, 'child', {}).totalCount > 0)
    tx.errors.add('birthYear', reasons.parentUnderAge(person.fullName));
  tx.facts.reliedOn(aboutPerson(person.id, 'marriage'));
  if (currentMarriages(person).length > 0)
    tx.errors.add('birthYear', reasons.marriedUnderAge(person.fullName));
}

/** Checks a corrected date of birth. `died` is their date of death, as it will be afterwards. */
export function checkNewBirth(tx: Transaction, person: Person, born: string | null, died: string | null) {
  for (const what of ['birthYear', 'birthDate', 'deathYear', 'deathDate'] as const)
    tx.facts.reliedOn(aboutPerson(person.id, what));
  if (born === null) return;
  if (isBefore(died ?? born, born)) tx.errors.add('birthYear', reasons.diesBeforeBirth(person.fullName));
  if (yearOfDate(born) !== person.birthYear) checkNewBirthYear(tx, person, yearOfDate(born));
}
