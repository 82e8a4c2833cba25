// Fetch other relatives. The list shows parents, whichever button you press.
//
// 1. Give the fragment an argument, `kind`, of type Relationship. Its
//    default is parent. Use it as the argument of `relationships`.
// 2. Make the fragment refetchable. Refetch it when a button is pressed.
// 3. Keep the old list on the screen until the new one has come.

import { useState, useTransition } from 'react';
import { graphql, useFragment, useRefetchableFragment } from 'react-relay';
import type { Relatives_person$key } from './__generated__/Relatives_person.graphql.ts';

const KINDS = ['parent', 'child', 'grandchild'] as const;
type Kind = (typeof KINDS)[number];

const fragment = graphql`
  fragment Relatives_person on Person {
    relationships(relationship: parent) {
      nodes {
        id
        name
      }
    }
  }
`;

export function Relatives(props: { person: Relatives_person$key }) {
  const person = useFragment(fragment, props.person);
  const [shown, setShown] = useState<Kind>('parent');

  function choose(kind: Kind) {
    setShown(kind);
  }

  return (
    <section>
      {KINDS.map((kind) => (
        <button
          key={kind}
          type="button"
          aria-pressed={kind === shown}
          onClick={() => choose(kind)}
        >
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
