// Wrap a class in a container.
// Sign is a class, so it cannot call useFragment as NewSign.tsx does.
// It expects data but is given a key, so it shows no name.
//
// Do not change the class. Make OldSign a container around it, with
// createFragmentContainer.

import { Component } from 'react';
import { createFragmentContainer, graphql } from 'react-relay';
import type { OldSign_street$data } from './__generated__/OldSign_street.graphql.ts';

const fragment = graphql`
  fragment OldSign_street on Street {
    name
  }
`;

class Sign extends Component<{ street: OldSign_street$data }> {
  override render() {
    return <section>With a container: {this.props.street.name}</section>;
  }
}

export const OldSign = Sign;
