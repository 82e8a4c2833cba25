import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useAddStreet } from '../changes/useAddStreet.ts';
import { FormDialog } from '../forms/FormDialog.tsx';
import { TextField } from '../forms/TextField.tsx';
import { useWords } from '../language/language.ts';
import { words } from './words.ts';

export function AddStreetForm({ onClose }: { onClose(): void }) {
  const t = useWords(words);
  const addStreet = useAddStreet();
  const navigate = useNavigate();
  const [name, setName] = useState('');

  return (
    <FormDialog
      title={t.addStreetTitle}
      submitLabel={t.add}
      fields={['name']}
      onClose={onClose}
      onSubmit={({ onRefused }) =>
        addStreet({ name }, { onRefused, onDone: ({ street }) => navigate(`/streets/${street?.databaseId}`) })
      }
    >
      <TextField name="name" label={t.streetName} value={name} onChange={setName} autoFocus />
    </FormDialog>
  );
}
