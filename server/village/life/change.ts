import { type NodeType, parseGlobalId } from '../global-id.ts';
import { loadNode, type Nodes } from '../nodes.ts';
import type { Reader } from '../reading/reader.ts';
import type { VillageEvent } from '../reading/rows.ts';
import type { Visit } from '../village.ts';
import { Facts } from './facts.ts';
import { Journal } from './journal.ts';
import { reasons } from './reasons.ts';
import { type Happening, recordEvent } from './record.ts';
import { Objections } from './refusal.ts';
import { reindex } from './reindex.ts';

/** What a change has to work with while its transaction is open. */
export class Change {
  readonly reader: Reader;
  readonly journal: Journal;
  readonly objections = new Objections();
  readonly facts = new Facts();

  constructor(visit: Visit) {
    this.reader = visit.reader;
    this.journal = new Journal(visit);
  }

  /** What the global id in an input field stands for. Any other id refuses the change. */
  find<Type extends NodeType>(type: Type, field: string, id: string): Nodes[Type] {
    const parsed = parseGlobalId(id) ?? this.objections.refuse(field, reasons.notAnId(type));
    if (parsed.type !== type) this.objections.refuse(field, reasons.wrongType(parsed.type, type));
    return this.now(type, parsed.id) ?? this.objections.refuse(field, reasons.unknown(type));
  }

  /** Reads something afresh, as this change has left it so far. */
  now<Type extends NodeType>(type: Type, id: number | null): Nodes[Type] | null {
    return id === null ? null : loadNode(this.reader, type, id);
  }
}

export type Outcome<Result> = Result & { event: VillageEvent | null };

/**
 * Every change goes through here, as one transaction: `work` checks the rules and writes, then the
 * search index and history are brought up to date. A `Refusal`, or any other error, leaves no trace.
 * A change that finds nothing to write, such as a move to one's own house, succeeds with no event.
 */
export function makeChange<Result>(
  visit: Visit,
  work: (change: Change) => Happening & { result: Result },
): Outcome<Result> {
  const change = new Change(visit);
  if (visit.viewer !== 'clerk') change.objections.refuse(null, reasons.notClerk);

  return visit.village.transaction(() => {
    const { result, ...happening } = work(change);
    change.objections.refuseIfAny();
    if (change.journal.edits.length === 0) return { ...result, event: null };
    reindex(change.reader, change.journal);
    return { ...result, event: change.now('Event', recordEvent(change.journal, change.facts, happening)) };
  });
}
