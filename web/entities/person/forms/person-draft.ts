import { notWhole, wholeNumber } from '../../../shared/forms/refusals.ts';
import { typedDate } from '../../../shared/language/date.ts';
import { DETAIL_KINDS, type Detail, type Details, isTyped } from '../details.ts';

export const BLANK = { name: '', family: '', suffix: '', surnameFirst: false, isPrivate: false };

export type PersonValues = Details & typeof BLANK;

/** What the form holds. A number or a date is as it was typed until the form is sent. */
export type PersonDraft = typeof BLANK & Record<Detail, string | boolean | null>;

export function toDraft(person: typeof BLANK & Partial<Details>): PersonDraft {
  const details = DETAIL_KINDS.map(([name, kind]) => {
    const value = person[name] ?? null;
    return [name, isTyped(kind) ? String(value ?? '') : value];
  });
  const { name, family, suffix, surnameFirst, isPrivate } = person;
  return { name, family, suffix, surnameFirst, isPrivate, ...Object.fromEntries(details) };
}

/** The values to send, and a refusal for each number that cannot be read. */
export function fromDraft(draft: PersonDraft) {
  const values = DETAIL_KINDS.map(([name, kind]) => {
    if (kind === 'number') return [name, wholeNumber(String(draft[name]))] as const;
    return [name, kind === 'date' ? typedDate(String(draft[name])) : draft[name]] as const;
  });
  return {
    values: { ...draft, ...Object.fromEntries(values) } as object as PersonValues,
    refusals: values.flatMap(([name, value]) => (value === undefined ? notWhole(name) : [])),
  };
}
