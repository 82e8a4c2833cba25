import { useState } from 'react';
import { useNavigate } from 'react-router';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import type { Choice } from '../../../shared/forms/Picker.tsx';
import { useMessages } from '../../../shared/language/language.ts';
import { HousePicker } from '../../house/HousePicker.tsx';
import { messages } from '../messages.ts';
import { useAddPerson } from '../mutations/useAddPerson.ts';
import { PersonFields } from './PersonFields.tsx';
import { BLANK, fromDraft, toDraft } from './person-draft.ts';

export function AddPersonForm({ home = null, onClose }: { home?: Choice | null; onClose(): void }) {
  const t = useMessages(messages);
  const addPerson = useAddPerson();
  const navigate = useNavigate();
  const [draft, setDraft] = useState(() => toDraft(BLANK));
  const [house, setHouse] = useState(home);

  return (
    <FormDialog
      title={t.addTitle}
      submitLabel={t.add}
      onClose={onClose}
      onSubmit={({ onRefused }) => {
        const { values, refusals } = fromDraft(draft);
        if (refusals.length > 0) return onRefused(refusals);
        addPerson(
          { ...values, residence: house?.id },
          { onRefused, onDone: ({ person }) => navigate(`/people/${person?.databaseId}`) },
        );
      }}
    >
      <PersonFields value={draft} onChange={setDraft}>
        <HousePicker name="residence" label={t.home} value={house} onChange={setHouse} />
      </PersonFields>
    </FormDialog>
  );
}
