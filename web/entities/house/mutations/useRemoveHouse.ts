import { graphql } from 'react-relay';
import { connectionIds } from '../../../shared/relay/environment.ts';
import { useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { useRemoveHouseMutation } from './__generated__/useRemoveHouseMutation.graphql.ts';

const mutation = graphql`
  mutation useRemoveHouseMutation($input: RemoveHouseInput!, $connections: [ID!]!) {
    payload: removeHouse(input: $input) {
      removedId @deleteEdge(connections: $connections)
      street { ...StreetCounts_street }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export const useRemoveHouse = () =>
  useUndoableMutation<useRemoveHouseMutation, { house: string; street: string }>(
    mutation,
    ({ house, street }) => ({
      variables: { input: { house }, connections: connectionIds(street, 'Houses_houses') },
      refetch: false,
    }),
  );
