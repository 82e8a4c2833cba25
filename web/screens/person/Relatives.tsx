import { useState, useTransition } from 'react';
import { graphql, useRefetchableFragment } from 'react-relay';
import { Section } from '../../shared/ui/Section.tsx';
import type { Relatives_person$key } from './__generated__/Relatives_person.graphql.ts';
import type { Relationship } from './__generated__/RelativesRefetchQuery.graphql.ts';
import { CloseFamily } from './CloseFamily.tsx';
import { useMessages } from './messages.ts';
import { RelativeCards } from './RelativeCards.tsx';

const KINDS: Relationship[] = ['parent', 'spouse', 'child', 'sibling', 'grandparent', 'grandchild'];

// From `@refetchable`, the compiler writes a query that fetches only this fragment, through `node(id:)`.
const fragment = graphql`
  fragment Relatives_person on Person
  @refetchable(queryName: "RelativesRefetchQuery")
  @argumentDefinitions(
    relationship: { type: "Relationship", defaultValue: parent }
    isChosen: { type: "Boolean", defaultValue: false }
  ) {
    chosen: relationships(relationship: $relationship, first: 100, orderBy: [{ field: birthYear }])
      @include(if: $isChosen) {
      ...RelativeCards_relatives
    }
    ...CloseFamily_person
  }
`;

export function Relatives(props: { person: Relatives_person$key }) {
  const t = useMessages();
  const [person, refetch] = useRefetchableFragment(fragment, props.person);
  const [shown, setShown] = useState<Relationship | null>(null);
  const [isPending, startTransition] = useTransition();
  const chosen = shown && person.chosen;

  function choose(relationship: Relationship) {
    // In a transition, the current relatives stay on screen until the new ones have loaded.
    startTransition(() => {
      setShown(relationship);
      refetch({ relationship, isChosen: true });
    });
  }

  return (
    <Section title={t.relatives}>
      <div className="chips">
        <button type="button" className="chip" aria-pressed={!shown} onClick={() => setShown(null)}>
          {t.closeFamily}
        </button>
        {KINDS.map((kind) => (
          <button
            key={kind}
            type="button"
            className="chip"
            aria-pressed={kind === shown}
            onClick={() => choose(kind)}
          >
            {t.kinds[kind]}
          </button>
        ))}
      </div>
      <div className="stack relatives" aria-live="polite" aria-busy={isPending}>
        {!chosen && <CloseFamily person={person} />}
        {chosen && <RelativeCards relatives={[chosen]} ifNone={t.noneOfKind} />}
      </div>
    </Section>
  );
}
