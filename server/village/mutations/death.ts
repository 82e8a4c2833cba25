import { beyondYear, isBefore, yearOfDate } from '../dates.ts';
import type { Person } from '../entities/person.ts';
import { currentMarriages, marriagesOf } from '../marriages.ts';
import { checkDate, checkLiving, checkYear, settleDate } from './checks.ts';
import { endMarriage } from './end-marriage.ts';
import { aboutPerson } from './facts.ts';
import { endHomes } from './homes.ts';
import { reasons } from './reasons.ts';
import { type Transaction, transactional } from './transaction.ts';

function checkDeath({ errors }: Transaction, field: string, person: Person, date: string) {
  const year = yearOfDate(date);
  const wedding = Math.max(...marriagesOf(person).map((marriage) => marriage.year ?? year));
  if (isBefore(date, person.birthDate ?? date)) errors.add(field, reasons.diesBeforeBirth(person.fullName));
  else if (year < wedding) errors.add(field, reasons.diesBeforeWedding(person.fullName, wedding));
}

/** A marriage that ended with a death ended in the year of the couple's first, even once that is corrected. */
function redateMarriages(tx: Transaction, person: Person, year: number | null) {
  for (const { id, spouse, endedBy, endYear } of marriagesOf(person)) {
    if (endedBy !== 'death' || endYear === null) continue;
    if (endYear !== person.deathYear && endYear <= (year ?? endYear)) continue;
    tx.journal.update('marriages', id, { endYear: year && Math.min(year, spouse.deathYear ?? year) });
    tx.facts.reliedOn(aboutPerson(spouse.id, 'deathYear'));
  }
}

/**
 * Records a death, or corrects its date, which is null if it is not known. A refusal is about the input
 * `field`. Returns the ids of the spouses who are widowed.
 */
export function setDeath(tx: Transaction, field: string, person: Person, date: string | null): number[] {
  if (date) checkDeath(tx, field, person, date);
  tx.errors.refuseIfAny();

  const deathYear = date === null ? null : yearOfDate(date);
  for (const what of ['birthYear', 'birthDate', 'deathYear', 'deathDate', 'isDead', 'marriage'] as const)
    tx.facts.reliedOn(aboutPerson(person.id, what));
  tx.journal.update('people', person.id, { isDead: true, deathYear, deathDate: beyondYear(date) });
  if (person.isDead) {
    redateMarriages(tx, person, deathYear);
    return [];
  }

  const marriages = currentMarriages(person);
  for (const marriage of marriages) endMarriage(tx, person, marriage, 'death', deathYear);
  if (deathYear !== null) endHomes(tx, person, deathYear);
  tx.journal.update('people', person.id, { houseId: null, lastHouseId: person.houseId });
  return marriages.map(({ spouse }) => spouse.id);
}

/** If both `year` and `date` are left out, it is the present year. Null means that it is not known. */
interface RecordDeathInput {
  person: string;
  year?: number | null;
  date?: string | null;
}

export const recordDeath = transactional((tx, input: RecordDeathInput) => {
  const person = tx.find('Person', 'person', input.person);
  checkLiving(tx, 'person', person);
  const year = input.year === undefined && input.date === undefined ? tx.present : (input.year ?? null);
  const given = checkDate(tx, 'date', input.date ?? null);
  const date = settleDate(tx, 'year', checkYear(tx, 'year', year), given);
  const widowed = setDeath(tx, given ? 'date' : 'year', person, date);

  return {
    story: { kind: 'recordDeath', person: person.fullName },
    named: [person.id],
    others: widowed,
    result: { person: tx.load('Person', person.id) },
  };
});
