import { graphql, useFragment } from 'react-relay';
import { useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import { usePresentYear } from '../../village/context.ts';
import type { useMarry_person$key } from './__generated__/useMarry_person.graphql.ts';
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

interface Wedding extends Pick<MarryInput, 'moveIn' | 'takeFamilyName'> {
  spouse: { id: string; databaseId: number; fullName: string };
}

/** The wedding shows at once. If it is refused, Relay rolls the optimistic response back. */
export function useMarry(personRef: useMarry_person$key) {
  const { id, marriages } = useFragment(fragment, personRef);
  const year = usePresentYear();

  return useUndoableMutation<useMarryMutation, Wedding>(mutation, ({ spouse, ...options }) => {
    const marriage = { spouse, year, endedBy: null, endYear: null };
    const person = { id, marriages: [...marriages, marriage] };
    return {
      variables: { input: { ...options, person: id, spouse: spouse.id } },
      optimisticResponse: { payload: { person, spouse: null, errors: [], event: null } },
    };
  });
}
