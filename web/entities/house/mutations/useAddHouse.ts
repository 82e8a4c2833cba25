import { graphql } from 'react-relay';
import type { Listeners } from '../../../shared/relay/useCommit.ts';
import { useChange } from '../../event/mutations/useChange.ts';
import type { AddHouseInput, useAddHouseMutation } from './__generated__/useAddHouseMutation.graphql.ts';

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
