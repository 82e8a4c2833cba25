import { useState } from 'react';
import { graphql, useFragment } from 'react-relay';
import { edits } from '../../../shared/forms/edits.ts';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import type { Choice } from '../../../shared/forms/Picker.tsx';
import { useFields } from '../../../shared/forms/useFields.ts';
import { useDetails } from '../details.ts';
import { useMessages } from '../messages.ts';
import { useUpdatePerson } from '../mutations/useUpdatePerson.ts';
import type { EditPersonForm_person$key } from './__generated__/EditPersonForm_person.graphql.ts';
import { ParentsField } from './ParentsField.tsx';
import { PersonFields } from './PersonFields.tsx';
import { fromDraft, toDraft } from './person-draft.ts';

export function EditPersonForm(props: { person: EditPersonForm_person$key }) {
  const t = useMessages();
  const updatePerson = useUpdatePerson();
  const current = useFragment(
    graphql`
      fragment EditPersonForm_person on Person {
        id
        fullName
        name
        family
        suffix
        surnameFirst
        isPrivate
        ...details_person
        allParents: relationships(relationship: parent) {
          nodes {
            id
            label: fullName
          }
        }
      }
    `,
    props.person,
  );
  const details = useDetails(current);
  // The record as it was when the form opened. Only what differs from it is sent.
  const [opened] = useState({ ...current, ...details, suffix: current.suffix ?? '' });
  const { id, fullName, allParents } = opened;
  const [draft, field] = useFields(toDraft(opened));
  const [parents, setParents] = useState<readonly Choice[]>(allParents.nodes);

  return (
    <FormDialog
      title={t.editTitle(fullName)}
      onSubmit={(listeners) => {
        const { values, refusals } = fromDraft(draft);
        if (refusals.length > 0) return listeners.onRefused(refusals);
        const before = fromDraft(toDraft(opened)).values;
        const newParents = parents === allParents.nodes ? undefined : parents.map((parent) => parent.id);
        updatePerson({ person: id, parents: newParents, ...edits(before, values) }, listeners);
      }}
    >
      <PersonFields field={field}>
        <ParentsField childId={id} value={parents} onChange={setParents} />
      </PersonFields>
    </FormDialog>
  );
}
