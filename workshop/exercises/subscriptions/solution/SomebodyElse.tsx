// Given: it acts as another browser. It sends a move straight to the network,
// so that this page's store learns nothing from the answer.

import { useState } from 'react';
import { graphql, useRelayEnvironment } from 'react-relay';
import { getRequest } from 'relay-runtime';

const mutation = graphql`
  mutation SomebodyElseMutation($house: ID!) {
    move(input: { person: "UGVyc29uOjE=", residence: $house }) {
      event {
        summary
      }
    }
  }
`;

export function SomebodyElse() {
  const network = useRelayEnvironment().getNetwork();
  const [moves, setMoves] = useState(0);

  function move() {
    const house = btoa(`House:${3 + (moves % 2)}`);
    network.execute(getRequest(mutation).params, { house }, {}).subscribe({});
    setMoves(moves + 1);
  }

  return (
    <button type="button" onClick={move}>
      Move them from another browser
    </button>
  );
}
