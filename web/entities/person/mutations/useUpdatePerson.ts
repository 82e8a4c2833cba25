import { graphql } from 'react-relay';
import { connectionIds } from '../../../shared/relay/environment.ts';
import { type Listeners, useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type {
  UpdatePersonInput,
  useUpdatePersonMutation,
} from './__generated__/useUpdatePersonMutation.graphql.ts';

const mutation = graphql`
  mutation useUpdatePersonMutation($input: UpdatePersonInput!, $connections: [ID!]!) {
    payload: updatePerson(input: $input) {
      person { ...EditPersonForm_person ...PersonCard_person }
      eventEdge @prependEdge(connections: $connections) {
        node { ...EventEntry_event }
      }
      viewer { ...present_viewer }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export function useUpdatePerson() {
  const commit = useUndoableMutation<useUpdatePersonMutation>(mutation);
  return (input: UpdatePersonInput, listeners: Listeners) => {
    const connections = connectionIds(input.person, 'Timeline_events');
    // New parents change who is related to whom, which only a refetch can show.
    commit({ variables: { input, connections }, refetch: input.parents !== undefined }, listeners);
  };
}
