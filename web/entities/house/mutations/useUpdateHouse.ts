import { graphql } from 'react-relay';
import { useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { useUpdateHouseMutation } from './__generated__/useUpdateHouseMutation.graphql.ts';

const mutation = graphql`
  mutation useUpdateHouseMutation($input: UpdateHouseInput!) {
    payload: updateHouse(input: $input) {
      house {
        ...EditHouseForm_house
        street { databaseId name }
      }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export const useUpdateHouse = () =>
  useUndoableMutation<useUpdateHouseMutation>(mutation, (input) => ({
    variables: { input },
    refetch: false,
  }));
