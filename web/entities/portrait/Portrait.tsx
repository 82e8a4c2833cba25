import { useStore } from '@nanostores/react';
import { graphql, useFragment } from 'react-relay';
import type { Portrait_person$key } from './__generated__/Portrait_person.graphql.ts';
import { Face } from './Face.tsx';
import { looksOf, type Sitter } from './looks.ts';
import { present } from './present.ts';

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
  return <Likeness sitter={sitter} present={useStore(present)} size={size} />;
}

/** The same, for someone who is not in the village yet. */
export function Likeness({ sitter, present, size }: { sitter: Sitter; present: number; size: number }) {
  return (
    <svg
      className="portrait"
      viewBox="0 0 64 64"
      width={size}
      height={size}
      style={{ flex: 'none' }}
      aria-hidden="true"
    >
      <Face looks={looksOf(sitter, present)} />
    </svg>
  );
}
