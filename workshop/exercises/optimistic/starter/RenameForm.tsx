// Rename a street without waiting.
// This form works, but the heading changes only when the server answers.
//
// Make the heading change at once. If the server refuses, the old name must
// come back. To see a refusal, try "Glyn Stryd", which is already in use.

import { useState } from 'react';
import { graphql, useMutation } from 'react-relay';
import type { RenameFormMutation } from './__generated__/RenameFormMutation.graphql.ts';

// @raw_response_type makes the compiler write a type for optimisticResponse.
const mutation = graphql`
  mutation RenameFormMutation($input: UpdateStreetInput!) @raw_response_type {
    updateStreet(input: $input) {
      errors {
        messages
      }
      street {
        id
        name
      }
    }
  }
`;

export function RenameForm({ streetId }: { streetId: string }) {
  const [commit] = useMutation<RenameFormMutation>(mutation);
  const [name, setName] = useState('');
  const [problem, setProblem] = useState<string>();

  function rename() {
    commit({
      variables: { input: { street: streetId, name } },
      onCompleted: (response) =>
        setProblem(response.updateStreet?.errors[0]?.messages[0]),
    });
  }

  return (
    <>
      <label>
        New name
        <input value={name} onChange={(event) => setName(event.target.value)} />
      </label>
      <button type="button" onClick={rename}>
        Rename
      </button>
      {problem && <p role="alert">{problem}</p>}
    </>
  );
}
