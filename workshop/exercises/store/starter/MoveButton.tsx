// Move house, and keep the store right. Use only one request.
//
// 1. Send the mutation when the button is pressed. Its input has two
//    fields, `person` and `residence`. Each takes an id.
// 2. Make the heading in App.tsx change too. Ask for the payload's `person`,
//    with the fields that the move changes.
// 3. Do the same for the two houses, `from` and `to`. Household.tsx has a
//    fragment for them.
// 4. If the move is refused, show the first message. The payload has
//    `errors { messages }`. If the server fails, the whole payload is null,
//    so read it with `?.`. You need not show anything then.

import { useState } from 'react';
import { graphql, useMutation } from 'react-relay';
import type { MoveButtonMutation } from './__generated__/MoveButtonMutation.graphql.ts';

const mutation = graphql`
  mutation MoveButtonMutation($input: MoveInput!) {
    move(input: $input) {
      ok
    }
  }
`;

export function MoveButton({
  personId,
  houseId,
  label,
}: {
  personId: string;
  houseId: string;
  label: string;
}) {
  const [commit, isInFlight] = useMutation<MoveButtonMutation>(mutation);
  const [problem, setProblem] = useState<string>();

  function move() {}

  return (
    <>
      <button type="button" disabled={isInFlight} onClick={move}>
        {label}
      </button>
      {problem && <p role="alert">{problem}</p>}
    </>
  );
}
