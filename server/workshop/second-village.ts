import type { PersonRecord, VillageRecords } from '../village/records.ts';

// Answers are checked a second time in this village. It has Llangraff's ids, so an answer that names one
// still runs. Everything else differs, so an answer that is right in Llangraff only by luck fails here:
// - person 17 has a household, and is the mother of person 6;
// - a house has no number, and someone has no home;
// - "glyn" finds a person, and "gly" and "Davie" find more than "glyn" and "Davies" do.

type Row = [name: string, family: string, birthYear: number, residence?: number, parents?: number[]];

const PEOPLE: Row[] = [
  ['Megan', 'Pugh', 1940, 3],
  ['Emrys', 'Pugh', 1961, 1, [1]],
  ['Siân', 'Morgan', 1985, 8, [2, 4]],
  ['Olwen', 'Pugh', 1962, 1],
  ['Glyn', 'Morgan', 1984, 8],
  ['Mali', 'Morgan', 2012, 8, [5, 17]],
  ['Idris', 'Pugh', 1965, 4, [1]],
  ['Ffion', 'Rees', 1967, 4],
  ['Taliesin', 'Rees', 1991, undefined, [7, 8]],
  ['Eleri', 'Bowen', 1958, 7],
  ['Rhodri', 'Bowen', 1955, 7],
  ['Carys', 'Bowen', 1988, 11, [10, 11]],
  ['Aled', 'Vaughan', 1987, 11],
  ['Efa', 'Vaughan', 2016, 11, [12, 13]],
  ['Iolo', 'Pugh', 1989, 2, [2, 4]],
  ['Osian', 'Bowen', 1993, 6, [10, 11]],
  ['Heledd', 'Prosser', 1990, 10],
  ['Macsen', 'Howells', 1986, 9],
  ['Cai', 'Prosser', 2019, 10, [17]],
  ['Nest', 'Davie', 1960, 9],
];

function person([name, family, birthYear, residence, parents]: Row, i: number): PersonRecord {
  return { id: i + 1, name, family, birthYear, residence, parents };
}

export const secondVillage: VillageRecords = {
  name: 'Abercwestiwn',
  streets: [
    { id: 1, name: 'Heol y Felin' },
    { id: 2, name: 'Lôn yr Ysgol' },
    { id: 3, name: 'Ffordd y Glyn' },
    { id: 4, name: 'Rhes y Glyder' },
  ],
  houses: [
    { id: 1, street: 2, number: 7 },
    { id: 2, street: 2, number: 5 },
    { id: 3, street: 1, name: 'Tŷ Gwyn' },
    { id: 4, street: 1, number: 12 },
    { id: 5, street: 3, number: 8 },
    { id: 6, street: 3, number: 6 },
    { id: 7, street: 3, number: 4 },
    { id: 8, street: 3, number: 2 },
    { id: 9, street: 3, number: 10 },
    { id: 10, street: 1, number: 14 },
    { id: 11, street: 2, number: 9 },
  ],
  people: PEOPLE.map(person),
  marriages: [{ spouses: [2, 4] }, { spouses: [3, 5] }, { spouses: [10, 11] }, { spouses: [12, 13] }],
};
