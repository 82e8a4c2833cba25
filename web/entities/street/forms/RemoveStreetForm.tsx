import { graphql, useFragment } from 'react-relay';
import { useNavigate } from 'react-router';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import { useMessages } from '../messages.ts';
import { useRemoveStreet } from '../mutations/useRemoveStreet.ts';
import type { RemoveStreetForm_street$key } from './__generated__/RemoveStreetForm_street.graphql.ts';

export function RemoveStreetForm(props: { street: RemoveStreetForm_street$key }) {
  const t = useMessages();
  const removeStreet = useRemoveStreet();
  const navigate = useNavigate();
  const street = useFragment(
    graphql`
      fragment RemoveStreetForm_street on Street {
        id
        name
      }
    `,
    props.street,
  );
  const leave = () => navigate('/streets', { replace: true });

  return (
    <FormDialog
      title={t.removeTitle(street.name)}
      submitLabel={t.remove}
      onSubmit={({ onRefused }) => removeStreet({ street: street.id }, { onRefused, onDone: leave })}
    >
      <p>{t.removeStreetHint}</p>
    </FormDialog>
  );
}
