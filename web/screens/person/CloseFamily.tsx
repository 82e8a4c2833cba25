import { graphql, useFragment } from 'react-relay';
import type { CloseFamily_person$key } from './__generated__/CloseFamily_person.graphql.ts';
import { useMessages } from './messages.ts';
import { RelativeCards } from './RelativeCards.tsx';

export function CloseFamily({ person }: { person: CloseFamily_person$key }) {
  const t = useMessages();
  const { spouses, parents, children, siblings } = useFragment(
    graphql`
      fragment CloseFamily_person on Person {
        spouses: relationships(relationship: spouse, first: 12) {
          ...RelativeCards_relatives
        }
        parents: relationships(relationship: parent, first: 12) {
          ...RelativeCards_relatives
        }
        children: relationships(relationship: child, first: 12, orderBy: [{ field: birthYear }]) {
          ...RelativeCards_relatives
        }
        siblings: relationships(relationship: sibling, first: 12, orderBy: [{ field: birthYear }]) {
          ...RelativeCards_relatives
        }
      }
    `,
    person,
  );

  return <RelativeCards relatives={[spouses, parents, children, siblings]} ifNone={t.noFamily} />;
}
