/** What one person is to another, apart from the words for it. */
export type Relation =
  /** So many generations up to a shared ancestor, and down again: a niece is 1 up and 2 down. */
  | { by: 'blood'; up: number; down: number; half?: boolean }
  | { by: 'marriage'; state: 'married' | 'divorced' | 'late' }
  /** A blood relative of their spouse; `up` and `down` are counted from the spouse. */
  | { by: 'own marriage'; up: number; down: number }
  /** The spouse of a blood relative; `up` and `down` lead to that relative. */
  | { by: "relative's marriage"; up: number; down: number }
  /** A step-parent's child. */
  | { by: "parents' marriage" }
  | { by: 'marriages' };
