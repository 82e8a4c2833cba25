import { graphql, useFragment } from 'react-relay';
import type { Portrait_person$key } from './__generated__/Portrait_person.graphql.ts';
import { Face } from './Face.tsx';
import { looksOf } from './looks.ts';

interface Props {
  person: Portrait_person$key;
  size: number;
}

/** A made-up likeness, for HTML or SVG. Screen readers skip it, so put the person's name beside it. */
export function Portrait({ person, size }: Props) {
  const sitter = useFragment(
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
  return (
    <svg
      className="portrait"
      viewBox="0 0 64 64"
      width={size}
      height={size}
      style={{ flex: 'none' }}
      aria-hidden="true"
    >
      <Face looks={looksOf(sitter)} />
    </svg>
  );
}
