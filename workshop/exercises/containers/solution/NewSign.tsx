// Given: the same sign, with a hook.

import { graphql, useFragment } from 'react-relay';
import type { NewSign_street$key } from './__generated__/NewSign_street.graphql.ts';

const fragment = graphql`
  fragment NewSign_street on Street {
    name
  }
`;

export function NewSign(props: { street: NewSign_street$key }) {
  const street = useFragment(fragment, props.street);
  return <article>With a hook: {street.name}</article>;
}
