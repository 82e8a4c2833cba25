import { useState } from 'react';
import { useNavigate } from 'react-router';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import { TextField } from '../../../shared/forms/TextField.tsx';
import { useMessages } from '../../../shared/language/language.ts';
import { messages } from '../messages.ts';
import { useAddStreet } from '../mutations/useAddStreet.ts';

export function AddStreetForm({ onClose }: { onClose(): void }) {
  const t = useMessages(messages);
  const addStreet = useAddStreet();
  const navigate = useNavigate();
  const [name, setName] = useState('');

  return (
    <FormDialog
      title={t.addStreetTitle}
      submitLabel={t.add}
      onClose={onClose}
      onSubmit={({ onRefused }) =>
        addStreet({ name }, { onRefused, onDone: ({ street }) => navigate(`/streets/${street?.databaseId}`) })
      }
    >
      <TextField name="name" label={t.streetName} value={name} onChange={setName} autoFocus />
    </FormDialog>
  );
}
