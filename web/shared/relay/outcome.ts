import { graphql, readInlineData } from 'relay-runtime';
import type { Bilingual } from '../language/language.ts';
import { toast } from '../ui/toast.ts';
import type { outcome_error$key } from './__generated__/outcome_error.graphql.ts';
import type { outcome_event$key } from './__generated__/outcome_event.graphql.ts';
import { messages } from './messages.ts';
import { Unreachable } from './network.ts';

/** What every mutation answers. */
export interface Payload {
  readonly errors: readonly outcome_error$key[];
  readonly event: outcome_event$key | null | undefined;
}

/** Why a change was not made, and the input field at fault, if there is one. */
export interface Refusal extends Bilingual {
  field: string | null;
}

export function eventOf(event: outcome_event$key) {
  return readInlineData(
    graphql`
      fragment outcome_event on Event @inline {
        id
        en: summary(language: en)
        cy: summary(language: cy)
      }
    `,
    event,
  );
}

export function refusalOf(error: outcome_error$key): Refusal {
  const { field, en, cy } = readInlineData(
    graphql`
      fragment outcome_error on FieldError @inline {
        field
        en: messages(language: en)
        cy: messages(language: cy)
      }
    `,
    error,
  );
  return { field: field ?? null, en: en.join(' '), cy: cy.join(' ') };
}

export function failureOf(error: Error): Refusal {
  if (error instanceof Unreachable) return { field: null, en: messages.en.unsent, cy: messages.cy.unsent };
  return { field: null, en: messages.en.failed(error.message), cy: messages.cy.failed(error.message) };
}

/** For a change that has no form to show its refusals in. */
export function toastRefusals(refusals: Refusal[]) {
  const text = { en: refusals.map(({ en }) => en).join(' '), cy: refusals.map(({ cy }) => cy).join(' ') };
  toast.set({ text, isProblem: true });
}
