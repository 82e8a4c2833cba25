/** A village file with the names, years and links that are hardest to write as GEDCOM or CSV. */
export const ODD_VILLAGE = {
  format: 'pentref-village',
  version: 1,
  name: `Llan${'fair'.repeat(45)}, @ "y Môr"`,
  streets: [
    { id: 2, name: 'Heol y Bont' },
    { id: 5, name: 'Heol y Bont' },
    { id: 7, name: 'Lôn ŵ '.repeat(33).trim() },
    { id: 9, name: '=Empty; +Street' },
  ],
  houses: [
    { id: 1, street: 2, number: 12, name: '12a' },
    { id: 4, street: 5, name: 'Tŷ Gwyn' },
    { id: 6, street: 7, number: 0, name: '@ '.repeat(99).concat('@') },
    { id: 8, street: 2, number: 3 },
  ],
  people: [
    { id: 1, name: 'Brân', sex: 'male', birthYear: -44, deathYear: 0, residence: 4, parents: [] },
    {
      id: 2,
      name: 'Mary "Polly"',
      family: 'Smith, Jr',
      sex: 'female',
      birthYear: 7,
      dead: true,
      parents: [],
    },
    { id: 3, name: 'ŵ'.repeat(200), family: '😀'.repeat(100), sex: 'other', residence: 6, parents: [1, 2] },
    { id: 5, name: 'a/b @I1@', family: 'JONES', private: true, birthYear: 1990, residence: 1, parents: [3] },
    { id: 8, name: '=1+1', family: "a;'=b", sex: 'male', residence: 1, parents: [1, 3, 5] },
    { id: 9, name: 'do', family: '-', sex: 'male', birthYear: 1985, parents: [2, 5] },
  ],
  marriages: [
    { spouses: [1, 2], endedBy: 'divorce' },
    { spouses: [1, 2], year: -20, endedBy: 'death', endYear: 0 },
    { spouses: [3, 5], year: 2010, endedBy: 'divorce', endYear: 2012 },
    { spouses: [2, 9], endedBy: 'death' },
    { spouses: [8, 9], year: 2020 },
  ],
};
