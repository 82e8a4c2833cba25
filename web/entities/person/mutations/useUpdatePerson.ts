import { graphql } from 'react-relay';
import { connectionIds } from '../../../shared/relay/environment.ts';
import { useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { useUpdatePersonMutation } from './__generated__/useUpdatePersonMutation.graphql.ts';

const mutation = graphql`
  mutation useUpdatePersonMutation($input: UpdatePersonInput!, $connections: [ID!]!) {
    payload: updatePerson(input: $input) {
      person { ...EditPersonForm_person ...PersonCard_person }
      eventEdge @prependEdge(connections: $connections) {
        node { ...EventEntry_event }
      }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export const useUpdatePerson = () =>
  useUndoableMutation<useUpdatePersonMutation>(mutation, (input) => ({
    variables: { input, connections: connectionIds(input.person, 'Timeline_events') },
    // New parents or dates change who is related to whom, or who lived together. Only a refetch can show that.
    refetch: [input.parents, input.birthDate, input.deathDate].some((value) => value !== undefined),
  }));
