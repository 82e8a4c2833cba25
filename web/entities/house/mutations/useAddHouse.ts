import { graphql } from 'react-relay';
import { connectionIds } from '../../../shared/relay/environment.ts';
import { useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { useAddHouseMutation } from './__generated__/useAddHouseMutation.graphql.ts';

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

export const useAddHouse = () =>
  useUndoableMutation<useAddHouseMutation>(mutation, (input) => ({
    variables: { input, connections: connectionIds(input.street, 'Houses_houses') },
    refetch: false,
  }));
