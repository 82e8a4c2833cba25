import { useState } from 'react';
import { useNavigate } from 'react-router';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import type { Choice } from '../../../shared/forms/Picker.tsx';
import { notWhole, wholeNumber } from '../../../shared/forms/refusals.ts';
import { useMessages } from '../../../shared/language/language.ts';
import { HousePicker } from '../../house/HousePicker.tsx';
import { messages } from '../messages.ts';
import { useAddPerson } from '../mutations/useAddPerson.ts';
import { type Particulars, ParticularsFields } from './ParticularsFields.tsx';

const BLANK: Particulars = { name: '', family: '', sex: null, birthYear: '', isPrivate: false };

export function AddPersonForm({ home = null, onClose }: { home?: Choice | null; onClose(): void }) {
  const t = useMessages(messages);
  const addPerson = useAddPerson();
  const navigate = useNavigate();
  const [particulars, setParticulars] = useState(BLANK);
  const [house, setHouse] = useState(home);

  return (
    <FormDialog
      title={t.addTitle}
      submitLabel={t.add}
      fields={['name', 'family', 'birthYear', 'residence']}
      onClose={onClose}
      onSubmit={({ onRefused }) => {
        const birthYear = wholeNumber(particulars.birthYear);
        if (birthYear === undefined) return onRefused(notWhole('birthYear'));
        addPerson(
          { ...particulars, birthYear, residence: house?.id },
          { onRefused, onDone: ({ person }) => navigate(`/people/${person?.databaseId}`) },
        );
      }}
    >
      <ParticularsFields value={particulars} onChange={setParticulars}>
        <HousePicker name="residence" label={t.home} value={house} onChange={setHouse} />
      </ParticularsFields>
    </FormDialog>
  );
}
