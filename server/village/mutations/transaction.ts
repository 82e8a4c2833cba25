import type { VillageEvent } from '../entities/event.ts';
import { parseGlobalId } from '../global-id.ts';
import { loadNode, type Nodes, type NodeType } from '../nodes.ts';
import type { Reader } from '../queries/reader.ts';
import { presentOf } from '../settings.ts';
import type { Context } from '../village.ts';
import { Facts } from './facts.ts';
import { Journal } from './journal.ts';
import { checkParentAges } from './parent-ages.ts';
import { reasons } from './reasons.ts';
import { type NewEvent, recordEvent } from './record-event.ts';
import { FieldErrors } from './refusal.ts';
import { reindex } from './reindex.ts';

/** What a mutation works with while its transaction is open. */
export class Transaction {
  readonly journal: Journal;
  readonly errors = new FieldErrors();
  readonly facts = new Facts();
  #present?: number;

  constructor(readonly reader: Reader) {
    this.journal = new Journal(reader);
  }

  /** The village's present year. New events happen in it, and any later year is in the future. */
  get present(): number {
    this.#present ??= presentOf(this.reader);
    return this.#present;
  }

  /** Loads the node whose global id is in an input field. A bad id refuses the mutation. */
  find<Type extends NodeType>(type: Type, field: string, id: string): Nodes[Type] {
    const parsed = parseGlobalId(id) ?? this.errors.refuse(field, reasons.notAnId(type));
    if (parsed.type !== type) this.errors.refuse(field, reasons.wrongType(parsed.type, type));
    return this.load(type, parsed.id) ?? this.errors.refuse(field, reasons.unknown(type));
  }

  /** Reads a node again, with this mutation's writes so far. */
  load<Type extends NodeType>(type: Type, id: number | null): Nodes[Type] | null {
    return id === null ? null : loadNode(this.reader, type, id);
  }
}

export type MutationResult<Result> = Result & { event: VillageEvent | null };

const NOT_SYNCHRONOUS =
  'The function given to `transactional` cannot be async: other requests would run inside its transaction. Await before you call the mutation.';

/**
 * Makes a mutation, which runs as one transaction. `work` checks the rules and writes. Then the search index
 * is updated, and an event is recorded. A `Refusal`, or any other error, rolls all of it back. A mutation
 * that has nothing to write, such as a move to one's own house, succeeds with no event.
 */
export function transactional<Input, Result>(
  work: (tx: Transaction, input: Input) => NewEvent & { result: Result },
) {
  return ({ village, viewer, reader }: Context, input: Input): MutationResult<Result> => {
    const tx = new Transaction(reader);
    if (viewer !== 'clerk') tx.errors.refuse(null, reasons.notClerk);

    try {
      return village.transaction(() => {
        const done = work(tx, input);
        if (done instanceof Promise) {
          done.catch(() => {});
          throw new Error(NOT_SYNCHRONOUS);
        }
        checkParentAges(tx, done.undoes);
        tx.errors.refuseIfAny();
        if (tx.journal.edits.length === 0) return { ...done.result, event: null };
        reindex(reader, tx.journal);
        return { ...done.result, event: tx.load('Event', recordEvent(tx, done)) };
      });
    } finally {
      tx.journal.close();
    }
  };
}
