// Tell a null from an error. Each card says what Lowri is to one person.
//
// 1. A null `kinship` means "Not related". But a kinship that failed is null
//    too. Use @catch, and show "Could not find out" for that.
// 2. A card is no use without its person. Use @required to throw if there is
//    none. Then you can remove each `?.` after `person`.
// 3. Finish ErrorBoundary, and put it around Details. A card that throws must
//    show <p role="alert">Could not show this person</p>, and harm no other.

import { Component, type ReactNode } from 'react';
import { graphql, useLazyLoadQuery } from 'react-relay';
import type { ProfileQuery } from './__generated__/ProfileQuery.graphql.ts';

const query = graphql`
  query ProfileQuery($id: Int!, $to: ID!) {
    person(databaseId: $id) {
      fullName
      kinship(to: $to) {
        label
      }
    }
  }
`;

type Props = { id: number; to: string };

function Details({ id, to }: Props) {
  const { person } = useLazyLoadQuery<ProfileQuery>(query, { id, to });
  const kinship = person?.kinship;
  return (
    <>
      <h2>{person?.fullName}</h2>
      <p>{kinship?.label ?? 'Not related'}</p>
    </>
  );
}

class ErrorBoundary extends Component<{ children: ReactNode }> {
  override state = { hasFailed: false };

  override render() {
    return this.props.children;
  }
}

export function Profile(props: Props) {
  return <Details {...props} />;
}
