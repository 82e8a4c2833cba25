import { graphql, useFragment } from 'react-relay';
import { usePresentYear, useYear } from '../village/context.ts';
import type { Portrait_person$key } from './__generated__/Portrait_person.graphql.ts';
import { Face } from './Face.tsx';
import { asIn, looksOf, type Subject } from './looks.ts';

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
    <PortraitImage
      subject={year === null ? subject : asIn(year, subject)}
      presentYear={year ?? presentYear}
      size={size}
    />
  );
}

/** The same from plain data, for someone who is not in the store, such as in an import's preview. */
export function PortraitImage({
  subject,
  presentYear,
  size,
}: {
  subject: Subject;
  presentYear: number;
  size: number;
}) {
  return (
    <svg
      className="portrait"
      viewBox="0 0 64 64"
      width={size}
      height={size}
      style={{ flex: 'none' }}
      aria-hidden="true"
    >
      <Face looks={looksOf(subject, presentYear)} />
    </svg>
  );
}
