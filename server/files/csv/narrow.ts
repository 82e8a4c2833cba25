import { addressParts, isBuilding, readStreetAddress } from '../text/addresses.ts';
import type { Column, Field } from './fields.ts';
import { candidatesFor, candidatesForStart, headerKey, isTally } from './headers.ts';
import { isLivingOrDead } from './life.ts';
import type { Table } from './table.ts';
import type { Values } from './values.ts';

/** How many of a column's cells are looked at. */
const SAMPLE = 200;

function isDoor(cell: string): boolean {
  const parts = addressParts(cell);
  return readStreetAddress(parts) !== undefined || isBuilding(parts[0] ?? '');
}

/** Whether a column numbers the rows, through the whole sheet or from 1 in each household. */
function countsPeople(numbers: number[]): boolean {
  const others = numbers.filter((number, i) => number !== (numbers[i - 1] ?? 0) + 1);
  const startsAgain = numbers.lastIndexOf(1) > numbers.indexOf(2);
  return (
    numbers.length > 3 &&
    (others.length === 0 ||
      (startsAgain && others.length < numbers.length / 2 && others.every((number) => number === 1)))
  );
}

/** The fields that a column may hold, judged by its header, the other columns and its cells. */
export function narrow(column: Column, columns: Column[], { rows }: Table, values: Values): Field[] {
  const key = headerKey(column.header);
  const candidates = candidatesFor(column.header);
  const may = (...fields: Field[]) => fields.every((field) => candidates.includes(field));
  const holds = (other: Column | undefined, field: Field) =>
    other !== undefined && other !== column && (other.field ?? candidatesFor(other.header).join()) === field;
  const has = (field: Field) => columns.some((other) => holds(other, field));
  const [left, right] = [columns[column.position - 2], columns[column.position]];

  const cellIn = (cells: string[], { position } = column) => cells[position - 1]?.trim() ?? '';
  const filled = rows.filter(({ cells }) => cellIn(cells)).slice(0, SAMPLE);
  const share = (test: (cell: string, cells: string[]) => unknown) =>
    filled.filter(({ cells }) => test(cellIn(cells), cells)).length / filled.length;
  const isNumbers = share((cell) => /^\d/.test(cell)) > 1 / 2;

  // FreeCEN's older layout heads all its flags "X". The one after the address marks empty houses.
  if (key === 'x' && holds(left, 'address')) return ['uninhabited'];
  if (candidates.length === 0) {
    const [field, ...others] = candidatesForStart(column.header);
    const isTaken = (one: Field) =>
      has(one) ||
      (/name/.test(one) && has('full-name')) ||
      (one === 'full-name' && (has('surname') || has('forenames')));
    return field && others.length === 0 && !isTaken(field) ? [field] : [];
  }
  if (may('living') && (candidates.length === 1 || share(isLivingOrDead) > 1 / 2)) return ['living'];
  if (
    may('dwelling') &&
    isTally(column.header) &&
    (has('household') || rows.every(({ cells }) => cellIn(cells)))
  )
    return [];
  if (
    /^(county|state)$/.test(key) &&
    (holds(left, 'birthplace') || holds(right, 'birthplace')) &&
    !holds(left, 'town')
  )
    return ['birth-county'];
  if (may('district') && candidates.length > 1) {
    if (may('address') && share(isDoor) > 0) return ['address'];
    const free = candidates.find((field) => field !== 'address' && !has(field));
    return [isNumbers ? 'district' : (free ?? 'district')];
  }
  if (may('surname', 'household')) return [isNumbers ? 'household' : 'surname'];
  if (may('born', 'birthplace')) return [share((cell) => /\d/.test(cell)) > 1 / 2 ? 'born' : 'birthplace'];
  if (may('born', 'year') && has('age') && column.samples.length === 1) return ['year'];
  if (may('male-age') || may('female-age')) return isNumbers && !has('age') ? candidates.slice(-1) : [];
  if (key === 'house' && has('house-number')) return ['house-name'];

  if (may('full-name')) {
    const forenames = columns.find((other) => holds(other, 'forenames'));
    if (isNumbers || (forenames && has('surname'))) return [];
    if (has('surname') && key.length <= 5) return ['forenames'];
    const repeats = (cell: string, cells: string[]) =>
      cellIn(cells, forenames) && cell.includes(cellIn(cells, forenames));
    return [forenames && share(repeats) < 1 / 2 ? 'surname' : 'full-name'];
  }
  if ((may('relationship') || may('condition')) && (candidates.length > 1 || /^(..?|marriage)$/.test(key))) {
    const [relations = 0, conditions = 0] = (['relationship', 'condition'] as const).map((field) =>
      may(field) && !has(field) ? share((cell) => values[field](cell)) : 0,
    );
    if (Math.max(relations, conditions) > 1 / 3)
      return [relations > conditions ? 'relationship' : 'condition'];
    return may('occupation') ? ['occupation'] : [];
  }
  if (may('house-number', 'household')) {
    if (countsPeople(rows.map(({ cells }) => Number(cellIn(cells)))) || has('house-number')) return [];
    if (holds(right, 'street') || holds(left, 'street')) return ['house-number'];
  }
  return candidates.length > 1 ? candidates.filter((field) => !has(field)) : candidates;
}
