import { useState } from 'react';
import { graphql, useFragment } from 'react-relay';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import { TextField } from '../../../shared/forms/TextField.tsx';
import { useMessages } from '../../../shared/language/language.ts';
import { messages } from '../messages.ts';
import { useUpdateStreet } from '../mutations/useUpdateStreet.ts';
import type { RenameStreetForm_street$key } from './__generated__/RenameStreetForm_street.graphql.ts';

export function RenameStreetForm(props: { street: RenameStreetForm_street$key; onClose(): void }) {
  const t = useMessages(messages);
  const updateStreet = useUpdateStreet();
  const street = useFragment(
    graphql`
      fragment RenameStreetForm_street on Street {
        id
        name
      }
    `,
    props.street,
  );
  const [name, setName] = useState(street.name);

  return (
    <FormDialog
      title={t.renameTitle(street.name)}
      submitLabel={t.save}
      onClose={props.onClose}
      onSubmit={(listeners) => updateStreet({ street: street.id, name }, listeners)}
    >
      <TextField
        name="name"
        label={t.streetName}
        hint={t.renameHint}
        value={name}
        onChange={setName}
        autoFocus
      />
    </FormDialog>
  );
}
