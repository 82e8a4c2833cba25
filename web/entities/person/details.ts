import { graphql, useFragment } from 'react-relay';
import type { details_person$data, details_person$key } from './__generated__/details_person.graphql.ts';
import type { UpdatePersonInput } from './mutations/__generated__/useUpdatePersonMutation.graphql.ts';

// A person's details are the plain fields that the forms edit and their page lists. Each is named in the
// fragment, in `DETAILS` and in messages.ts. The type checker reports one that is missing from any of them.

const fragment = graphql`
  fragment details_person on Person {
    sex
    birthDate
    birthplace
    deathDate
    occupation
    notes
  }
`;

export const DETAILS = {
  sex: 'choice',
  birthDate: 'date',
  birthplace: 'text',
  deathDate: 'date',
  occupation: 'text',
  notes: 'lines',
} as const satisfies { [Name in Detail]: KindFor<NonNullable<UpdatePersonInput[Name]>> };

/** The inputs that the forms handle by hand. `birthDate` stands for `birthYear` too. */
type Custom =
  | 'person'
  | 'name'
  | 'family'
  | 'suffix'
  | 'surnameFirst'
  | 'birthYear'
  | 'parents'
  | 'isPrivate'
  | 'clientMutationId';

export type Detail = Exclude<keyof UpdatePersonInput, Custom>;

type KindFor<Value> = Value extends number
  ? 'number'
  : Value extends boolean
    ? 'flag'
    : string extends Value
      ? 'text' | 'lines' | 'date'
      : 'choice';

export type Kind = 'text' | 'lines' | 'date' | 'number' | 'flag' | 'choice';

/** Whether its control is a text field. */
export const isTyped = (kind: Kind) => kind !== 'flag' && kind !== 'choice';

/** The details whose values need labels, under `choices` in messages.ts. */
export type ChoiceDetail = {
  [Name in Detail]: (typeof DETAILS)[Name] extends 'choice' ? Name : never;
}[Detail];

export type Details = Pick<details_person$data, Detail>;

export const DETAIL_KINDS = Object.entries(DETAILS) as [Detail, Kind][];

export const useDetails = (person: details_person$key): Details => useFragment(fragment, person);
