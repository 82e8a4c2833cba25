import { graphql, useFragment, useMutation } from 'react-relay';
import type { Resident_person$key } from './__generated__/Resident_person.graphql.ts';
import type { ResidentRemoveMutation } from './__generated__/ResidentRemoveMutation.graphql.ts';
import { MoveSelect } from './MoveSelect.tsx';

const fragment = graphql`
  fragment Resident_person on Person {
    id
    name
    ...MoveSelect_person
  }
`;

// `@deleteEdge` takes the node with this id out of each connection in the list.
const mutation = graphql`
  mutation ResidentRemoveMutation($input: RemovePersonInput!, $connections: [ID!]!) {
    removePerson(input: $input) {
      removedId @deleteEdge(connections: $connections)
      house { residentCount }
    }
  }
`;

export function Resident(props: { person: Resident_person$key; connectionId: string }) {
  const person = useFragment(fragment, props.person);
  const [commit, isInFlight] = useMutation<ResidentRemoveMutation>(mutation);
  const remove = () =>
    commit({
      variables: { input: { personId: person.id }, connections: [props.connectionId] },
      onError: () => alert(`${person.name} could not be removed.`),
    });

  return (
    <li>
      <strong>{person.name}</strong>
      <MoveSelect person={person} connectionId={props.connectionId} />
      <button type="button" aria-label={`Remove ${person.name}`} disabled={isInFlight} onClick={remove}>
        Remove
      </button>
    </li>
  );
}
