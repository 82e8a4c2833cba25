import type { Translations } from '../language.ts';

/** Thrown when the rules do not allow a mutation. It has every reason, by the input field at fault. */
export class Refusal extends Error {
  override name = 'Refusal';

  /** Reasons that are not about one field have the key null. */
  constructor(readonly reasons: ReadonlyMap<string | null, Translations[]>) {
    super([...reasons.values()].flatMap((words) => words.map(({ en }) => en)).join(' '));
  }
}

/** Collects what is wrong with a mutation, so that a form can show all of it at once. */
export class FieldErrors {
  readonly #reasons = new Map<string | null, Translations[]>();
  readonly #redirects = new Map<string | null, string>();

  /** From now on, an error about one field is put on another, from which its value came. */
  redirect(from: string, to: string): void {
    this.#redirects.set(from, to);
  }

  add(about: string | null, reason: Translations): void {
    const field = this.#redirects.get(about) ?? about;
    this.#reasons.set(field, [...(this.#reasons.get(field) ?? []), reason]);
  }

  /** Adds an error and throws at once, when further checks would make no sense. */
  refuse(field: string | null, reason: Translations): never {
    this.add(field, reason);
    throw new Refusal(this.#reasons);
  }

  refuseIfAny(): void {
    if (this.#reasons.size > 0) throw new Refusal(this.#reasons);
  }
}
