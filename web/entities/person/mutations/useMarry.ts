import { graphql, useFragment } from 'react-relay';
import { type Listeners, useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { useMarry_person$data, useMarry_person$key } from './__generated__/useMarry_person.graphql.ts';
import type { MarryInput, useMarryMutation } from './__generated__/useMarryMutation.graphql.ts';

// This also changes who is related to whom, so the screen is refetched afterwards.
const mutation = graphql`
  mutation useMarryMutation($input: MarryInput!) @raw_response_type {
    payload: marry(input: $input) {
      person { ...useMarry_person }
      spouse { ...PersonCard_person }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

const fragment = graphql`
  fragment useMarry_person on Person {
    id
    marriages {
      year
      endedBy
      endYear
      spouse { id databaseId fullName }
    }
  }
`;

type Spouse = useMarry_person$data['marriages'][number]['spouse'];

/** The wedding shows at once. If it is refused, Relay rolls the optimistic response back. */
export function useMarry(personRef: useMarry_person$key) {
  const commit = useUndoableMutation<useMarryMutation>(mutation);
  const { id, marriages } = useFragment(fragment, personRef);

  return (spouse: Spouse, options: Pick<MarryInput, 'moveIn' | 'takeFamilyName'>, listeners: Listeners) => {
    const wedding = { spouse, year: new Date().getFullYear(), endedBy: null, endYear: null };
    const person = { id, marriages: [...marriages, wedding] };
    commit(
      {
        variables: { input: { ...options, person: id, spouse: spouse.id } },
        optimisticResponse: { payload: { person, spouse: null, errors: [], event: null } },
      },
      listeners,
    );
  };
}
