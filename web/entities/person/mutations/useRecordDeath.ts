import { graphql } from 'react-relay';
import { useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { useRecordDeathMutation } from './__generated__/useRecordDeathMutation.graphql.ts';

// This also changes who is related to whom, so the screen is refetched afterwards.
const mutation = graphql`
  mutation useRecordDeathMutation($input: RecordDeathInput!) {
    payload: recordDeath(input: $input) {
      person {
        ...PersonCard_person
        ...Marriages_person
        lastResidence { ...HouseCard_house }
      }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

export const useRecordDeath = () =>
  useUndoableMutation<useRecordDeathMutation>(mutation, (input) => ({ variables: { input } }));
