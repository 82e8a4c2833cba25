import { graphql, useFragment, useMutation } from 'react-relay';
import type { MoveSelect_person$key } from './__generated__/MoveSelect_person.graphql.ts';
import type { MoveSelectMutation } from './__generated__/MoveSelectMutation.graphql.ts';

const fragment = graphql`
  fragment MoveSelect_person on Person {
    id
    name
    house { id residentCount neighbours { id name } }
  }
`;

const mutation = graphql`
  mutation MoveSelectMutation($input: MovePersonInput!, $connections: [ID!]!) @raw_response_type {
    movePerson(input: $input) {
      person { id @deleteEdge(connections: $connections) house { id } }
      from { residentCount }
    }
  }
`;

export function MoveSelect(props: { person: MoveSelect_person$key; connectionId: string }) {
  const { id, name, house } = useFragment(fragment, props.person);
  const [commit] = useMutation<MoveSelectMutation>(mutation);
  const move = (houseId: string) =>
    commit({
      variables: { input: { personId: id, houseId }, connections: [props.connectionId] },
      // Relay shows this at once, and takes it back when the server answers or the request fails.
      optimisticResponse: {
        movePerson: {
          person: { id, house: { id: houseId } },
          from: { id: house.id, residentCount: house.residentCount - 1 },
        },
      },
      onError: () => alert(`${name} could not be moved.`),
    });

  return (
    <select aria-label={`Move ${name}`} value="" onChange={(event) => move(event.target.value)}>
      <option value="">Move to…</option>
      {house.neighbours.map((neighbour) => (
        <option key={neighbour.id} value={neighbour.id}>
          {neighbour.name}
        </option>
      ))}
    </select>
  );
}
