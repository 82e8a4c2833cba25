import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useAddPerson } from '../changes/useAddPerson.ts';
import { FormDialog } from '../forms/FormDialog.tsx';
import { HousePicker } from '../forms/HousePicker.tsx';
import type { Choice } from '../forms/Picker.tsx';
import { notWhole, wholeNumber } from '../forms/refusals.ts';
import { useWords } from '../language/language.ts';
import { type Particulars, ParticularsFields } from './ParticularsFields.tsx';
import { words } from './words.ts';

const BLANK: Particulars = { name: '', family: '', sex: null, birthYear: '', isPrivate: false };

export function AddPersonForm({ home = null, onClose }: { home?: Choice | null; onClose(): void }) {
  const t = useWords(words);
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
