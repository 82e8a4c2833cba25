import { graphql, useFragment } from 'react-relay';
import type { RecordProxy, RecordSourceProxy } from 'relay-runtime';
import type { Listeners } from '../../../shared/relay/useCommit.ts';
import { useChange } from '../../event/mutations/useChange.ts';
import type { useMarry_person$key } from './__generated__/useMarry_person.graphql.ts';
import type { MarryInput, useMarryMutation } from './__generated__/useMarryMutation.graphql.ts';
import { rehouse } from './rehouse.ts';

// The answer holds the true form of all that is shown optimistically, and so takes its place without a flicker.
const mutation = graphql`
  mutation useMarryMutation($input: MarryInput!) {
    change: marry(input: $input) {
      errors {
        ...outcome_error
      }
      event {
        ...outcome_event
      }
      person {
        ...Marriages_person
      }
      spouse {
        ...PersonBadge_person
      }
    }
  }
`;

function addMarriage(store: RecordSourceProxy, person: RecordProxy, spouse: RecordProxy) {
  const marriages = person.getLinkedRecords('marriages') ?? [];
  // News of the wedding can come before the answer, and Relay then runs this again on top of it.
  if (marriages.some((marriage) => marriage.getValue('endedBy') === null)) return;
  const marriage = store
    .create(`client:wedding:${person.getDataID()}`, 'Marriage')
    .setLinkedRecord(spouse, 'spouse')
    .setValue(new Date().getFullYear(), 'year')
    .setValue(null, 'endedBy')
    .setValue(null, 'endYear');
  person.setLinkedRecords([...marriages, marriage], 'marriages');
}

/** The wedding shows at once, and Relay takes it back if it is refused. */
export function useMarry(personRef: useMarry_person$key) {
  const change = useChange<useMarryMutation>(mutation);
  const { id, family, residence } = useFragment(
    graphql`
      fragment useMarry_person on Person {
        id
        family
        residence {
          id
        }
      }
    `,
    personRef,
  );

  return (input: Omit<MarryInput, 'person'>, listeners: Listeners) =>
    change(
      {
        variables: { input: { ...input, person: id } },
        optimisticUpdater(store) {
          const [person, spouse] = [store.get(id), store.get(input.spouse)];
          if (!person || !spouse) return;
          addMarriage(store, person, spouse);
          const home = residence && store.get(residence.id);
          if (input.moveIn && home) rehouse(store, spouse, home);
          if (input.takeFamilyName && family)
            spouse.setValue(`${spouse.getValue('name')} ${family}`, 'fullName');
        },
      },
      listeners,
    );
}
