import { useNavigate } from 'react-router';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import { TextField } from '../../../shared/forms/TextField.tsx';
import { useFields } from '../../../shared/forms/useFields.ts';
import { useMessages } from '../messages.ts';
import { useAddStreet } from '../mutations/useAddStreet.ts';

export function AddStreetForm() {
  const t = useMessages();
  const addStreet = useAddStreet();
  const navigate = useNavigate();
  const [{ name }, field] = useFields({ name: '' });

  return (
    <FormDialog
      title={t.addStreetTitle}
      submitLabel={t.add}
      onSubmit={({ onRefused }) =>
        addStreet({ name }, { onRefused, onDone: ({ street }) => navigate(`/streets/${street?.databaseId}`) })
      }
    >
      <TextField label={t.streetName} {...field('name')} autoFocus />
    </FormDialog>
  );
}
