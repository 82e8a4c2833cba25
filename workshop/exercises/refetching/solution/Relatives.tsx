// Fetch other relatives. The buttons are there, but the list is always of parents.
//
// 1. Give the fragment an argument, `kind`, of type Relationship, which is parent by default.
// 2. Make the fragment refetchable, and refetch it when a button is pressed.
// 3. Keep the last list on the screen until the next has come.

import { useState, useTransition } from 'react';
import { graphql, useRefetchableFragment } from 'react-relay';
import type { Relatives_person$key } from './__generated__/Relatives_person.graphql.ts';

const KINDS = ['parent', 'child', 'grandchild'] as const;
type Kind = (typeof KINDS)[number];

const fragment = graphql`
  fragment Relatives_person on Person
  @refetchable(queryName: "RelativesRefetchQuery")
  @argumentDefinitions(kind: { type: "Relationship", defaultValue: parent }) {
    relationships(relationship: $kind) {
      nodes {
        id
        name
      }
    }
  }
`;

export function Relatives(props: { person: Relatives_person$key }) {
  const [person, refetch] = useRefetchableFragment(fragment, props.person);
  const [shown, setShown] = useState<Kind>('parent');
  const [isPending, startTransition] = useTransition();

  function choose(kind: Kind) {
    startTransition(() => {
      setShown(kind);
      refetch({ kind });
    });
  }

  return (
    <section aria-busy={isPending}>
      {KINDS.map((kind) => (
        <button key={kind} type="button" aria-pressed={kind === shown} onClick={() => choose(kind)}>
          {kind}
        </button>
      ))}
      <ul>
        {person.relationships.nodes.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ul>
    </section>
  );
}
