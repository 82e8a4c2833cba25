import { useState } from 'react';
import { graphql, useFragment } from 'react-relay';
import { edits } from '../../../shared/forms/edits.ts';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import type { Choice } from '../../../shared/forms/Picker.tsx';
import { notWhole, wholeNumber } from '../../../shared/forms/refusals.ts';
import { useMessages } from '../../../shared/language/language.ts';
import { messages } from '../messages.ts';
import { useUpdatePerson } from '../mutations/useUpdatePerson.ts';
import type { EditPersonForm_person$key } from './__generated__/EditPersonForm_person.graphql.ts';
import { ParentsField } from './ParentsField.tsx';
import { type Particulars, ParticularsFields } from './ParticularsFields.tsx';

export function EditPersonForm(props: { person: EditPersonForm_person$key; onClose(): void }) {
  const t = useMessages(messages);
  const updatePerson = useUpdatePerson();
  const current = useFragment(
    graphql`
      fragment EditPersonForm_person on Person {
        id
        fullName
        name
        family
        sex
        birthYear
        isPrivate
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
  const [{ id, fullName, allParents, name, family, isPrivate, sex = null, birthYear = null }] =
    useState(current);
  const before = { name, family, isPrivate, sex, birthYear };
  const [particulars, setParticulars] = useState<Particulars>({
    ...before,
    birthYear: String(birthYear ?? ''),
  });
  const [parents, setParents] = useState<readonly Choice[]>(allParents.nodes);

  return (
    <FormDialog
      title={t.editTitle(fullName)}
      submitLabel={t.save}
      fields={['name', 'family', 'birthYear', 'parents']}
      onClose={props.onClose}
      onSubmit={(listeners) => {
        const year = wholeNumber(particulars.birthYear);
        if (year === undefined) return listeners.onRefused(notWhole('birthYear'));
        const newParents = parents === allParents.nodes ? undefined : parents.map((parent) => parent.id);
        updatePerson(
          { person: id, parents: newParents, ...edits(before, { ...particulars, birthYear: year }) },
          listeners,
        );
      }}
    >
      <ParticularsFields value={particulars} onChange={setParticulars}>
        <ParentsField childId={id} value={parents} onChange={setParents} />
      </ParticularsFields>
    </FormDialog>
  );
}
