import { type NodeType, parseGlobalId } from '../global-id.ts';
import { loadNode, type Nodes } from '../nodes.ts';
import type { Reader } from '../queries/reader.ts';
import type { VillageEvent } from '../queries/rows.ts';
import type { Context } from '../village.ts';
import { Facts } from './facts.ts';
import { Journal } from './journal.ts';
import { reasons } from './reasons.ts';
import { type NewEvent, recordEvent } from './record-event.ts';
import { FieldErrors } from './refusal.ts';
import { reindex } from './reindex.ts';

/** What a change has to work with while its transaction is open. */
export class Transaction {
  readonly reader: Reader;
  readonly journal: Journal;
  readonly errors = new FieldErrors();
  readonly facts = new Facts();

  constructor(context: Context) {
    this.reader = context.reader;
    this.journal = new Journal(context);
  }

  /** What the global id in an input field stands for. Any other id refuses the change. */
  find<Type extends NodeType>(type: Type, field: string, id: string): Nodes[Type] {
    const parsed = parseGlobalId(id) ?? this.errors.refuse(field, reasons.notAnId(type));
    if (parsed.type !== type) this.errors.refuse(field, reasons.wrongType(parsed.type, type));
    return this.load(type, parsed.id) ?? this.errors.refuse(field, reasons.unknown(type));
  }

  /** Reads something afresh, as this change has left it so far. */
  load<Type extends NodeType>(type: Type, id: number | null): Nodes[Type] | null {
    return id === null ? null : loadNode(this.reader, type, id);
  }
}

export type MutationResult<Result> = Result & { event: VillageEvent | null };

/**
 * Every change goes through here, as one transaction: `work` checks the rules and writes, then the
 * search index and history are brought up to date. A `Refusal`, or any other error, leaves no trace.
 * A change that finds nothing to write, such as a move to one's own house, succeeds with no event.
 */
export function runMutation<Result>(
  context: Context,
  work: (tx: Transaction) => NewEvent & { result: Result },
): MutationResult<Result> {
  const tx = new Transaction(context);
  if (context.viewer !== 'clerk') tx.errors.refuse(null, reasons.notClerk);

  return context.village.transaction(() => {
    const { result, ...event } = work(tx);
    tx.errors.refuseIfAny();
    if (tx.journal.edits.length === 0) return { ...result, event: null };
    reindex(tx.reader, tx.journal);
    return { ...result, event: tx.load('Event', recordEvent(tx.journal, tx.facts, event)) };
  });
}
