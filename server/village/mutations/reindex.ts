import { addressOf, housesOn } from '../houses.ts';
import { loadNode } from '../nodes.ts';
import { WHOLE } from '../queries/page.ts';
import type { Reader } from '../queries/reader.ts';
import { addToIndex, removeFromIndex, type Searched } from '../search-index.ts';
import type { Journal, TableName } from './journal.ts';

const SEARCHED_IN: Partial<Record<TableName, Searched>> = {
  people: 'Person',
  houses: 'House',
  streets: 'Street',
};
const SEARCHED_COLUMNS = ['name', 'family', 'number', 'streetId'];

/** Brings the search index into line with whatever a change has written. */
export function reindex(reader: Reader, { edits, run }: Journal): void {
  for (const { table, id, before, after } of edits) {
    const type = SEARCHED_IN[table];
    if (!type || (after && !SEARCHED_COLUMNS.some((column) => column in after))) continue;
    if (before) removeFromIndex(run, type, id);

    const row = loadNode(reader, type, id);
    if (row?.type === 'Person') addToIndex(run, type, id, row.fullName);
    if (row?.type === 'House') addToIndex(run, type, id, addressOf(row));
    if (row?.type === 'Street') {
      addToIndex(run, type, id, row.name);
      for (const house of housesOn(row, WHOLE).nodes) {
        removeFromIndex(run, 'House', house.id);
        addToIndex(run, 'House', house.id, addressOf(house));
      }
    }
  }
}
