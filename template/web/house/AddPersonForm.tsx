import { type SubmitEvent, useState } from 'react';
import { graphql, useMutation } from 'react-relay';
import type { AddPersonFormMutation } from './__generated__/AddPersonFormMutation.graphql.ts';

// `@appendEdge` puts the new edge at the end of each connection in the list.
const mutation = graphql`
  mutation AddPersonFormMutation($input: AddPersonInput!, $connections: [ID!]!) {
    addPerson(input: $input) {
      personEdge @appendEdge(connections: $connections) { node { ...Resident_person } }
      house { residentCount }
      errors { field message }
    }
  }
`;

export function AddPersonForm({ houseId, connectionId }: { houseId: string; connectionId: string }) {
  const [commit, isInFlight] = useMutation<AddPersonFormMutation>(mutation);
  const [name, setName] = useState('');
  const [nameError, setNameError] = useState<string>();

  function submit(event: SubmitEvent) {
    event.preventDefault();
    commit({
      variables: { input: { houseId, name }, connections: [connectionId] },
      onCompleted: ({ addPerson: { errors } }) => {
        setNameError(errors.find((error) => error.field === 'name')?.message);
        if (errors.length === 0) setName('');
      },
      onError: () => alert('The person could not be added.'),
    });
  }

  return (
    <form onSubmit={submit}>
      <label>
        New person’s name
        <input value={name} aria-invalid={!!nameError} onChange={(event) => setName(event.target.value)} />
      </label>
      <button type="submit" disabled={isInFlight}>
        Add a person
      </button>
      {nameError && <p role="alert">{nameError}</p>}
    </form>
  );
}
