import { useState } from 'react';
import { graphql, useFragment } from 'react-relay';
import { useUpdateStreet } from '../changes/useUpdateStreet.ts';
import { FormDialog } from '../forms/FormDialog.tsx';
import { TextField } from '../forms/TextField.tsx';
import { useWords } from '../language/language.ts';
import type { RenameStreetForm_street$key } from './__generated__/RenameStreetForm_street.graphql.ts';
import { words } from './words.ts';

export function RenameStreetForm(props: { street: RenameStreetForm_street$key; onClose(): void }) {
  const t = useWords(words);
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
      fields={['name']}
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
