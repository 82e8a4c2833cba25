import { graphql } from 'react-relay';
import { connectionIds } from '../../../shared/relay/environment.ts';
import { type Listeners, useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { AddHouseInput, useAddHouseMutation } from './__generated__/useAddHouseMutation.graphql.ts';

const mutation = graphql`
  mutation useAddHouseMutation($input: AddHouseInput!, $connections: [ID!]!) {
    payload: addHouse(input: $input) {
      houseEdge @appendEdge(connections: $connections) {
        node {
          number
          ...HouseCard_house
          street { ...StreetCounts_street ...AddHouseForm_street }
        }
      }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export function useAddHouse() {
  const commit = useUndoableMutation<useAddHouseMutation>(mutation);
  return (input: AddHouseInput, listeners: Listeners) => {
    const connections = connectionIds(input.street, 'Houses_houses');
    commit({ variables: { input, connections }, refetch: false }, listeners);
  };
}
