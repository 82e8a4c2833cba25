import { graphql } from 'react-relay';
import { type Listeners, useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type {
  UpdateHouseInput,
  useUpdateHouseMutation,
} from './__generated__/useUpdateHouseMutation.graphql.ts';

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

export function useUpdateHouse() {
  const commit = useUndoableMutation<useUpdateHouseMutation>(mutation);
  return (input: UpdateHouseInput, listeners: Listeners) =>
    commit({ variables: { input }, refetch: false }, listeners);
}
