import type { Translations } from '../language.ts';

/** A change that the rules do not allow, with every reason, each under the input field at fault. */
export class Refusal extends Error {
  override name = 'Refusal';
  /** Under null are the reasons that belong to no one field. */
  readonly reasons: ReadonlyMap<string | null, Translations[]>;

  constructor(reasons: ReadonlyMap<string | null, Translations[]>) {
    super([...reasons.values()].flatMap((words) => words.map(({ en }) => en)).join(' '));
    this.reasons = reasons;
  }
}

/** Gathers what is wrong with a change, so that a form can show all of it at once. */
export class FieldErrors {
  readonly #reasons = new Map<string | null, Translations[]>();

  add(field: string | null, reason: Translations): void {
    this.#reasons.set(field, [...(this.#reasons.get(field) ?? []), reason]);
  }

  /** For an objection after which there is no point in checking further. */
  refuse(field: string | null, reason: Translations): never {
    this.add(field, reason);
    throw new Refusal(this.#reasons);
  }

  refuseIfAny(): void {
    if (this.#reasons.size > 0) throw new Refusal(this.#reasons);
  }
}
