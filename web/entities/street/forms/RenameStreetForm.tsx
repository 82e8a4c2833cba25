import { graphql, useFragment } from 'react-relay';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import { TextField } from '../../../shared/forms/TextField.tsx';
import { useFields } from '../../../shared/forms/useFields.ts';
import { useMessages } from '../messages.ts';
import { useUpdateStreet } from '../mutations/useUpdateStreet.ts';
import type { RenameStreetForm_street$key } from './__generated__/RenameStreetForm_street.graphql.ts';

export function RenameStreetForm(props: { street: RenameStreetForm_street$key }) {
  const t = useMessages();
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
  const [{ name }, field] = useFields({ name: street.name });

  return (
    <FormDialog
      title={t.renameTitle(street.name)}
      onSubmit={(listeners) => updateStreet({ street: street.id, name }, listeners)}
    >
      <TextField label={t.streetName} hint={t.renameHint} {...field('name')} autoFocus />
    </FormDialog>
  );
}
