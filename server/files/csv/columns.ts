import { quoted } from '../../village/input-error.ts';
import { type Ambiguity, ColumnsError, FileError } from '../import-errors.ts';
import { type Column, type ColumnMapping, FIELDS, type Field } from './fields.ts';
import { candidatesFor, headerKey } from './headers.ts';
import type { Table } from './table.ts';

const SAMPLES = 3;
const NAMES: Field[] = ['full-name', 'forenames', 'surname'];
/** If several columns hold one of these fields, the first is used. */
const FIRST_COLUMN_WINS: Field[] = ['town', 'district', 'uninhabited'];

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

/** The fields that a column may hold, judged by its header, the other columns and its values. */
function narrow(column: Column, columns: Column[], { rows }: Table): Field[] {
  const key = headerKey(column.header);
  const has = (field: Field) =>
    columns.some(
      (other) => other !== column && (other.field ?? candidatesFor(other.header).join()) === field,
    );
  const isNumbers = column.samples.filter((sample) => /^\d/.test(sample)).length * 2 > column.samples.length;

  // FreeCEN's older layout heads all its flags "X". The one after the address marks empty houses.
  if (key === 'x' && headerKey(columns[column.position - 2]?.header ?? '') === 'address')
    return ['uninhabited'];
  if (key === 'family') return [isNumbers ? 'household' : 'surname'];
  if (key === 'year' && has('age') && column.samples.length === 1) return ['year'];
  if (key === 'house' && has('house-number')) return ['house-name'];
  if (/^(names?|enw)$/.test(key) && has('surname') !== has('forenames'))
    return has('surname') ? ['forenames'] : ['surname', 'full-name'];

  const candidates = candidatesFor(column.header);
  if (candidates[0] === 'full-name' && (isNumbers || (has('surname') && has('forenames')))) return [];
  if (key !== 'no') return candidates.length > 1 ? candidates.filter((field) => !has(field)) : candidates;
  const values = rows.map(({ cells }) => Number(cells[column.position - 1]));
  const countsRows = values.length > 3 && values.every((value, i) => value === i + 1);
  if (countsRows || has('house-number')) return [];
  const isBesideStreet = candidatesFor(columns[column.position]?.header ?? '')[0] === 'street';
  return isBesideStreet ? ['house-number'] : candidates;
}

function findConflicts(columns: Column[], { rows }: Table): Ambiguity[] {
  return (Object.keys(FIELDS) as Field[]).flatMap((field) => {
    const [kept, ...others] = columns.filter((column) => column.field === field);
    if (!kept) return [];
    const differs = (other: Column) =>
      rows.some(({ cells }) => cells[other.position - 1] !== cells[kept.position - 1]);
    if (FIRST_COLUMN_WINS.includes(field) || !others.some(differs)) {
      for (const other of others) other.field = null;
      return [];
    }
    const all = [kept, ...others];
    const message = `Columns ${all.map(label).join(' and ')} could each be the ${field}.`;
    return [{ message, positions: all.map(({ position }) => position), candidates: [field] }];
  });
}

/** Decides what each column holds, or throws a `ColumnsError` that lists every doubt. */
export function identifyColumns(table: Table, mapping: ColumnMapping = {}): Column[] {
  const columns = describeColumns(table);
  const mapped = applyMapping(columns, mapping);
  const taken = new Set([...mapped].map(({ field }) => field));
  const ambiguities: Ambiguity[] = [];

  for (const column of columns) {
    if (mapped.has(column) || column.samples.length === 0) continue;
    const candidates = narrow(column, columns, table).filter((field) => !taken.has(field));
    if (candidates.length <= 1) column.field = candidates[0] ?? null;
    else {
      const message = `Column ${label(column)} could be the ${candidates.join(' or the ')}.`;
      ambiguities.push({ message, positions: [column.position], candidates });
    }
  }
  ambiguities.push(...findConflicts(columns, table));
  if (!columns.some(({ field }) => NAMES.some((name) => name === field))) {
    const positions = columns.filter(({ field }) => !field).map(({ position }) => position);
    ambiguities.push({ message: "No column is known to hold people's names.", positions, candidates: NAMES });
  }
  if (ambiguities.length > 0) throw new ColumnsError(columns, ambiguities);
  return columns;
}
