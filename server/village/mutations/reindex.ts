import { addressOf, housesOn } from '../houses.ts';
import { searchedName } from '../names.ts';
import { loadNode } from '../nodes.ts';
import { ALL_ROWS } from '../queries/page.ts';
import type { Reader } from '../queries/reader.ts';
import { addToIndex, removeFromIndex, type Searched } from '../search-index.ts';
import type { Journal, TableName } from './journal.ts';

const SEARCHED_IN: Partial<Record<TableName, Searched>> = {
  people: 'Person',
  houses: 'House',
  streets: 'Street',
};
const SEARCHED_COLUMNS = ['name', 'family', 'suffix', 'surnameFirst', 'number', 'streetId'];

/** Updates the search index for the rows that a mutation has written. */
export function reindex(reader: Reader, { edits }: Journal): void {
  for (const { table, id, before, after } of edits) {
    const type = SEARCHED_IN[table];
    if (!type || (after && !SEARCHED_COLUMNS.some((column) => column in after))) continue;
    if (before) removeFromIndex(reader, type, id);

    const row = loadNode(reader, type, id);
    if (row?.type === 'Person') addToIndex(reader, type, id, searchedName(row));
    if (row?.type === 'House') addToIndex(reader, type, id, addressOf(row));
    if (row?.type === 'Street') {
      addToIndex(reader, type, id, row.name);
      for (const house of housesOn(row, ALL_ROWS).nodes) {
        removeFromIndex(reader, 'House', house.id);
        addToIndex(reader, 'House', house.id, addressOf(house));
      }
    }
  }
}
