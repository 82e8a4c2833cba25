import { graphql } from 'react-relay';
import type { AddHouseInput, useAddHouseMutation } from './__generated__/useAddHouseMutation.graphql.ts';
import { useChange } from './useChange.ts';
import type { Listeners } from './useCommit.ts';

const mutation = graphql`
  mutation useAddHouseMutation($input: AddHouseInput!) {
    change: addHouse(input: $input) {
      errors {
        ...outcome_error
      }
      event {
        ...outcome_event
      }
    }
  }
`;

export function useAddHouse() {
  const change = useChange<useAddHouseMutation>(mutation);
  return (input: AddHouseInput, listeners: Listeners) => change({ variables: { input } }, listeners);
}
