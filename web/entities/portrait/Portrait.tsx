import { graphql, useFragment } from 'react-relay';
import { usePresentYear, useYear } from '../village/context.ts';
import type { Portrait_person$key } from './__generated__/Portrait_person.graphql.ts';
import { Face } from './Face.tsx';
import { asIn } from './looks.ts';

interface Props {
  person: Portrait_person$key;
  size: number;
  /** Decides their age, if their year of birth is not known. */
  estimatedBirthYear?: number | null;
}

/** A generated face, for HTML or SVG. Screen readers skip it, so put the person's name beside it. */
export function Portrait({ person, size, estimatedBirthYear }: Props) {
  const data = useFragment(
    graphql`
      fragment Portrait_person on Person {
        id
        sex
        birthYear
        deathYear
        isLiving
      }
    `,
    person,
  );
  const subject = { ...data, birthYear: data.birthYear ?? estimatedBirthYear };
  const [year, presentYear] = [useYear(), usePresentYear()];
  return (
    <Face subject={year === null ? subject : asIn(year, subject)} year={year ?? presentYear} size={size} />
  );
}
