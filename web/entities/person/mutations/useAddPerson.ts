import { graphql } from 'react-relay';
import type { Listeners, PayloadOf } from '../../../shared/relay/useCommit.ts';
import { useChange } from '../../event/mutations/useChange.ts';
import type { AddPersonInput, useAddPersonMutation } from './__generated__/useAddPersonMutation.graphql.ts';

const mutation = graphql`
  mutation useAddPersonMutation($input: AddPersonInput!) {
    change: addPerson(input: $input) {
      errors {
        ...outcome_error
      }
      event {
        ...outcome_event
      }
      person {
        databaseId
      }
    }
  }
`;

export function useAddPerson() {
  const change = useChange<useAddPersonMutation>(mutation);
  return (input: AddPersonInput, listeners: Listeners<PayloadOf<useAddPersonMutation>>) =>
    change({ variables: { input } }, listeners);
}
