import { useState } from 'react';
import { useNavigate } from 'react-router';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import type { Choice } from '../../../shared/forms/Picker.tsx';
import { useFields } from '../../../shared/forms/useFields.ts';
import { HousePicker } from '../../house/HousePicker.tsx';
import { useMessages } from '../messages.ts';
import { useAddPerson } from '../mutations/useAddPerson.ts';
import { PersonFields } from './PersonFields.tsx';
import { BLANK, fromDraft, toDraft } from './person-draft.ts';

export function AddPersonForm({ home = null }: { home?: Choice | null }) {
  const t = useMessages();
  const addPerson = useAddPerson();
  const navigate = useNavigate();
  const [draft, field] = useFields(toDraft(BLANK));
  const [house, setHouse] = useState(home);

  return (
    <FormDialog
      title={t.addTitle}
      submitLabel={t.add}
      onSubmit={({ onRefused }) => {
        const { values, refusals } = fromDraft(draft);
        if (refusals.length > 0) return onRefused(refusals);
        addPerson(
          { ...values, residence: house?.id },
          { onRefused, onDone: ({ person }) => navigate(`/people/${person?.databaseId}`) },
        );
      }}
    >
      <PersonFields field={field}>
        <HousePicker name="residence" label={t.home} value={house} onChange={setHouse} />
      </PersonFields>
    </FormDialog>
  );
}
