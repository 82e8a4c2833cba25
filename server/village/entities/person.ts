import { people, type SEXES } from '../../../db/tables/people.ts';
import { dateOf } from '../dates.ts';
import { fullName } from '../names.ts';
import type { RowOf } from '../queries/loaders.ts';
import { defineEntity } from './define-entity.ts';
import type { Choices } from './fields.ts';

export type Sex = (typeof SEXES)[number];

export const SEX: Choices<Sex> = {
  name: 'Sex',
  description:
    'A person’s sex, as recorded. It decides only which word names them: mother, father or parent.',
  values: { female: 'A woman or girl.', male: 'A man or boy.', other: 'Neither; named with neutral words.' },
};

export const PERSON = defineEntity({
  type: 'Person',
  table: people,
  noun: { en: 'person', cy: 'person' },
  fields: {
    suffix: { kind: 'text', description: 'What follows their name, if anything: "Jr.".' },
    surnameFirst: { kind: 'flag', description: 'Whether their family name comes first: "Szabó Réka".' },
    sex: { kind: 'choice', choices: SEX, description: 'Their sex, if known.' },
    birthYear: { kind: 'year', description: 'Their year of birth, if known.' },
    birthDate: {
      kind: 'date',
      description:
        'Their date of birth in ISO 8601, as far as it is known: "1902", "1902-11" or "1902-11-03".',
    },
    birthplace: { kind: 'text', description: 'Where they were born, if known.' },
    deathDate: { kind: 'date', description: 'Their date of death, in the same form as `birthDate`.' },
    occupation: { kind: 'text', description: 'Their work, if known.' },
    notes: { kind: 'lines', description: 'The clerk’s notes on them. Null for everyone else.' },
  },
  custom: ['name', 'family', 'deathYear', 'isDead', 'isPrivate', 'houseId', 'lastHouseId'],
  computed: {
    fullName,
    birthDate: (person) => dateOf(person.birthDate, person.birthYear),
    deathDate: (person) => dateOf(person.deathDate, person.deathYear),
  },
});

export type Person = RowOf<typeof PERSON>;
