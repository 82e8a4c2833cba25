import { workshopVillage } from '../../../server/files/workshop-village.ts';
import type { VillageRecords } from '../../../server/village/records.ts';
import { replaceVillage } from '../../../server/village/replace.ts';
import { Village } from '../../../server/village/village.ts';

/** The second village. Unlike Llangraff, it has gaps in its ids, people with the same name, and someone with no home. */
const CWM_ARALL: VillageRecords = {
  name: 'Cwm Arall',
  streets: [
    { id: 1, name: 'Heol y Bont' },
    { id: 2, name: 'Lôn Wen' },
    { id: 5, name: 'Rhes Newydd' },
    { id: 6, name: 'Stryd Fawr' },
  ],
  houses: [
    { id: 1, street: 2, number: 7 },
    { id: 2, street: 1, number: 12 },
    { id: 3, street: 1, number: 14 },
    { id: 4, street: 2, number: 9 },
    { id: 8, street: 6, name: 'Tŷ Gwyn' },
  ],
  people: [
    { id: 1, name: 'Mair', family: 'Bowen', birthYear: 1940, residence: 2 },
    { id: 2, name: 'Rhys', family: 'Bowen', birthYear: 1966, residence: 4, parents: [1] },
    { id: 3, name: 'Elin', family: 'Pugh', birthYear: 1969, residence: 4, private: true },
    { id: 4, name: 'Mair', family: 'Pugh', birthYear: 1994, residence: 4, parents: [2, 3] },
    { id: 5, name: 'Siôn', family: 'Pugh', birthYear: 1997, residence: 1, parents: [2, 3] },
    { id: 6, name: 'Twm', family: 'Morgan' },
    { id: 7, name: 'Olwen', family: 'Rees', birthYear: 1958, residence: 8, private: true },
    { id: 9, name: 'Iolo', family: 'Rees', birthYear: 1985, residence: 8, parents: [7] },
    { id: 12, name: 'Non', family: 'Bowen', birthYear: 1971, residence: 2, parents: [1] },
    { id: 13, name: 'Alun', family: 'Pugh', birthYear: 2020, residence: 1, parents: [5] },
  ],
  marriages: [{ spouses: [2, 3], year: 1991 }],
};

const workshop = workshopVillage();

/** The workshop village, but with Owain private, so that the preview has someone to hide. */
export const LLANGRAFF: VillageRecords = {
  ...workshop,
  people: workshop.people.map((person) => ({ ...person, private: person.name === 'Owain' })),
};

/** Every step runs on both, so a hard-coded answer fails on one of them. */
export const VILLAGES = [LLANGRAFF, CWM_ARALL];

export function throwawayVillage(records: VillageRecords): Village {
  const village = new Village(':memory:');
  replaceVillage(village, records);
  return village;
}
