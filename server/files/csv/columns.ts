import { quoted } from '../../village/input-error.ts';
import { type Ambiguity, ColumnsError, FileError } from '../import-errors.ts';
import type { Notes } from '../notes.ts';
import { type Column, type ColumnMapping, FIELDS, type Field } from './fields.ts';
import { headerKey, isVerbatim } from './headers.ts';
import { narrow } from './narrow.ts';
import type { Table } from './table.ts';
import type { Values } from './values.ts';

const SAMPLES = 3;
const NAMES: Field[] = ['full-name', 'forenames', 'surname'];
/** Two columns that differ cannot both hold one of these. The columns for any other field are combined. */
const ONE_COLUMN: Field[] = [
  ...NAMES,
  'relationship',
  'sex',
  'age',
  'household',
  'dwelling',
  'house-number',
  'street',
];

export function describeColumns({ header, rows }: Table): Column[] {
  return header.map((text, i) => {
    const samples = new Set<string>();
    for (const { cells } of rows) {
      if (samples.size === SAMPLES) break;
      const cell = cells[i]?.replace(/\p{Cc}/gu, ' ').trim();
      if (cell) samples.add(cell.slice(0, 40).toWellFormed());
    }
    return { position: i + 1, header: text, field: null, samples: [...samples] };
  });
}

const label = ({ position, header }: Column) => `${position}${header && ` (${quoted(header)})`}`;

/** Applies the user's mapping, and returns the columns that it names. */
function applyMapping(columns: Column[], mapping: ColumnMapping): Set<Column> {
  const mapped = new Set<Column>();
  for (const [key, field] of Object.entries(mapping)) {
    if (field !== 'ignore' && !Object.hasOwn(FIELDS, field))
      throw new FileError('notAField', field, Object.keys(FIELDS));
    const exact = columns.filter(
      ({ position, header }) => key === (/^\d+$/.test(key) ? String(position) : header),
    );
    const found =
      exact.length > 0
        ? exact
        : columns.filter(({ header }) => headerKey(key) && headerKey(header) === headerKey(key));
    if (found.length === 0) throw new FileError('noSuchColumn', key, columns.map(label));
    for (const column of found) {
      column.field = field === 'ignore' ? null : (field as Field);
      mapped.add(column);
    }
  }
  return mapped;
}

function findConflicts(columns: Column[], { rows }: Table): Ambiguity[] {
  return ONE_COLUMN.flatMap((field) => {
    const [kept, ...others] = columns.filter(
      (column) => column.field === field && !isVerbatim(column.header),
    );
    const differs = (other: Column) =>
      rows.some(({ cells }) => kept && cells[other.position - 1] !== cells[kept.position - 1]);
    if (!kept || !others.some(differs)) return [];
    const all = [kept, ...others];
    const message = `Columns ${all.map(label).join(' and ')} could each be the ${field}.`;
    return [{ message, positions: all.map(({ position }) => position), candidates: [field] }];
  });
}

/** Reports each column that has something in it and is not read. */
export function noteUnreadColumns({ line, rows }: Table, columns: Column[], notes: Notes): void {
  for (const { position, header } of columns.filter(({ field, samples }) => !field && samples.length > 0)) {
    const count = rows.filter(({ cells }) => cells[position - 1]?.trim()).length;
    notes.add('unreadColumn', line, `${header.slice(0, 80) || `#${position}`} (${count})`);
  }
}

/** Decides what each column holds, or throws a `ColumnsError` that lists every doubt. */
export function identifyColumns(table: Table, values: Values, mapping: ColumnMapping = {}): Column[] {
  const columns = describeColumns(table);
  const mapped = applyMapping(columns, mapping);
  const taken = new Set([...mapped].map(({ field }) => field));
  const ambiguities: Ambiguity[] = [];

  for (const column of columns) {
    if (mapped.has(column) || column.samples.length === 0) continue;
    const candidates = narrow(column, columns, table, values).filter((field) => !taken.has(field));
    if (candidates.length <= 1) column.field = candidates[0] ?? null;
    else {
      const message = `Column ${label(column)} could be the ${candidates.join(' or the ')}.`;
      ambiguities.push({ message, positions: [column.position], candidates });
    }
  }
  // Of a parish and a township, the first is the town.
  for (const column of columns.filter(({ field }) => field === 'town').slice(1)) column.field = 'district';
  ambiguities.push(...findConflicts(columns, table));
  if (!columns.some(({ field }) => NAMES.some((name) => name === field))) {
    const positions = columns.filter(({ field }) => !field).map(({ position }) => position);
    ambiguities.push({ message: "No column is known to hold people's names.", positions, candidates: NAMES });
  }
  if (ambiguities.length > 0) throw new ColumnsError(columns, ambiguities);
  return columns;
}
