import { notWhole, wholeNumber } from '../../../shared/forms/refusals.ts';
import { DETAIL_KINDS, type Detail, type Details } from '../details.ts';

export type PersonValues = Details & { name: string; family: string; isPrivate: boolean };

/** What the form holds. A number is text until the form is sent. */
export type PersonDraft = Omit<PersonValues, Detail> & Record<Detail, string | boolean | null>;

export const BLANK = { name: '', family: '', isPrivate: false };

export function toDraft(person: typeof BLANK & Partial<Details>): PersonDraft {
  const details = DETAIL_KINDS.map(([name, kind]) => {
    const value = person[name] ?? null;
    return [name, kind === 'text' || kind === 'number' ? String(value ?? '') : value];
  });
  const { name, family, isPrivate } = person;
  return { name, family, isPrivate, ...Object.fromEntries(details) };
}

/** The values to send, and a refusal for each number that cannot be read. */
export function fromDraft(draft: PersonDraft) {
  const numbers = DETAIL_KINDS.filter(([, kind]) => kind === 'number').map(
    ([name]) => [name, wholeNumber(String(draft[name]))] as const,
  );
  return {
    values: { ...draft, ...Object.fromEntries(numbers) } as object as PersonValues,
    refusals: numbers.flatMap(([name, number]) => (number === undefined ? notWhole(name) : [])),
  };
}
