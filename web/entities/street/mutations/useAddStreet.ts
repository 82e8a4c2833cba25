import { graphql } from 'react-relay';
import { useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { useAddStreetMutation } from './__generated__/useAddStreetMutation.graphql.ts';

const mutation = graphql`
  mutation useAddStreetMutation($input: AddStreetInput!) {
    payload: addStreet(input: $input) {
      street { databaseId ...StreetCard_street }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export const useAddStreet = () =>
  useUndoableMutation<useAddStreetMutation>(mutation, (input) => ({ variables: { input }, refetch: false }));
