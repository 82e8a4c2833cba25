import type { Notes } from '../notes.ts';
import { type Couple, readCouple } from './couple.ts';
import type { Dialect } from './dialect.ts';
import { firstSeen } from './life.ts';
import { all, type Entry, use } from './lines.ts';
import { deniedParents } from './pedigree.ts';
import { hasFlag, privateFact } from './privacy.ts';
import { type Residence, readResidences } from './residence.ts';

/** A pointer from a family to a person, or the other way. */
export interface Link {
  to: string;
  line: number;
  /** HUSB, WIFE or CHIL; FAMS or FAMC. */
  tag: string;
  /** For a child: which of HUSB and WIFE is not really their parent. */
  notOf: string[];
}

export interface Family extends Couple {
  line: number;
  spouses: Link[];
  children: Link[];
  residences: Residence[];
  /** A year by which the couple had been born. */
  seenIn?: number;
  isPrivate: boolean;
}

export function readLinks(record: Entry, notes: Notes, ...tags: string[]): Link[] {
  return all(record, ...tags).flatMap((link) => {
    const { tag, value, line } = use(link);
    return value.startsWith('@VOID@')
      ? []
      : { to: value.trim(), line, tag, notOf: deniedParents(link, notes) };
  });
}

export function readFamily(record: Entry, dialect: Dialect, notes: Notes): Family {
  return {
    line: record.line,
    spouses: readLinks(record, notes, 'HUSB', 'WIFE'),
    children: readLinks(record, notes, 'CHIL'),
    ...readCouple(record, dialect, notes),
    residences: readResidences(record, dialect, notes),
    seenIn: firstSeen(record, dialect),
    // This comes last, since it looks only at the facts that were read.
    isPrivate: hasFlag(record, notes) || privateFact(record, dialect, notes) !== undefined,
  };
}
