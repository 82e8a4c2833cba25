import { people, type SEXES } from '../../../db/tables/people.ts';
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
    sex: { kind: 'choice', choices: SEX, description: 'Their sex, if known.' },
    birthYear: { kind: 'year', description: 'Their year of birth, if known.' },
  },
  custom: ['name', 'family', 'deathYear', 'isDead', 'isPrivate', 'houseId', 'lastHouseId'],
  compute: (person) => ({ fullName: fullName(person) }),
});

export type Person = RowOf<typeof PERSON>;
