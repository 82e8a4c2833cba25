import { graphql, readInlineData } from 'relay-runtime';
import type { Bilingual } from '../language/language.ts';
import { toast } from '../ui/toast.ts';
import type { refusal_error$key } from './__generated__/refusal_error.graphql.ts';
import { Unreachable } from './network.ts';

/** Why a change was not made, and the input field at fault, if there is one. */
export interface Refusal extends Bilingual {
  field: string | null;
}

export function readRefusal(error: refusal_error$key): Refusal {
  const { field, en, cy } = readInlineData(
    graphql`
      fragment refusal_error on FieldError @inline {
        field
        en: messages(language: en)
        cy: messages(language: cy)
      }
    `,
    error,
  );
  return { field: field ?? null, en: en.join(' '), cy: cy.join(' ') };
}

const UNSENT = {
  en: 'The server did not answer, so this may not have been saved. Please try again.',
  cy: 'Atebodd y gweinydd ddim, felly efallai na chafodd hyn ei gadw. Rhowch gynnig arall arni.',
};

/** Describes a request that failed, so that a form can show it like a refusal. */
export function refusalFor(error: { message: string }): Refusal {
  if (error instanceof Unreachable) return { field: null, ...UNSENT };
  const cause = error.message;
  return { field: null, en: `This could not be saved: ${cause}`, cy: `Doedd dim modd cadw hyn: ${cause}` };
}

/** For a change that has no form to show its refusals in. */
export function toastRefusals(refusals: Refusal[]) {
  const text = { en: refusals.map(({ en }) => en).join(' '), cy: refusals.map(({ cy }) => cy).join(' ') };
  toast.set({ text, isProblem: true });
}
