/** What a column of a spreadsheet of households can hold. */
export const FIELDS = {
  forenames: 'given names',
  'middle-names': 'middle names or initials',
  particle: '"van der", if it is apart from the surname',
  surname: 'family name',
  'second-surname': 'second family name',
  suffix: '"Jr." or "III"',
  'full-name': '"John Smith" or "Smith, John"',
  relationship: 'relationship to the head of the household',
  condition: 'married, unmarried, widowed or divorced',
  wedding: 'year or date of marriage',
  sex: 'sex',
  age: 'age at the census',
  'male-age': 'age, in a column for males only',
  'female-age': 'age, in a column for females only',
  born: 'year or date of birth',
  'birth-month': 'month of birth, if it is apart from the year',
  'birth-day': 'day of that month',
  birthplace: 'place of birth',
  'birth-county': 'county, state or country of birth',
  died: 'year or date of death',
  living: 'no for someone who has died',
  occupation: 'occupation',
  notes: 'notes, which only the clerk sees',
  private: 'yes for someone whom visitors may not see',
  household: 'schedule or family number',
  dwelling: 'number of the dwelling, in the order visited',
  'house-number': 'number, or name, on the door',
  'house-name': 'name of the house',
  street: 'street',
  address: 'street or house, with or without a number',
  uninhabited: 'mark of an empty house',
  town: 'parish, town or village',
  district: 'any other area, in which numbers may start again',
  year: 'year of the census',
};

export type Field = keyof typeof FIELDS;

/** From a column's header, or its position counted from 1, to a field or "ignore". */
export type ColumnMapping = Record<string, string>;

export interface Column {
  /** Counted from 1. */
  position: number;
  header: string;
  /** "pentref" is a column that needs no field, as in our own export, and null is one that is not read. */
  field: Field | 'pentref' | null;
  /** Its first few different values. */
  samples: string[];
}

/** What a cell in each of these columns can mean. The `values` option gives one of them to any text. */
export const MEANINGS = {
  relationship: ['head', 'wife', 'husband', 'spouse', 'son', 'daughter', 'child', 'other'],
  sex: ['female', 'male', 'other'],
  condition: ['married', 'unmarried', 'widowed', 'divorced'],
} as const;

/** Text that was not understood, with the number of cells that hold it and the line of the first. */
export interface UnknownValue {
  field: keyof typeof MEANINGS;
  value: string;
  count: number;
  line: number;
}
