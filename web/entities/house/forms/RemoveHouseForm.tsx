import { graphql, useFragment } from 'react-relay';
import { useNavigate } from 'react-router';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import { useMessages } from '../messages.ts';
import { useRemoveHouse } from '../mutations/useRemoveHouse.ts';
import type { RemoveHouseForm_house$key } from './__generated__/RemoveHouseForm_house.graphql.ts';

export function RemoveHouseForm(props: { house: RemoveHouseForm_house$key }) {
  const t = useMessages();
  const removeHouse = useRemoveHouse();
  const navigate = useNavigate();
  const house = useFragment(
    graphql`
      fragment RemoveHouseForm_house on House {
        id
        name
        street {
          id
          databaseId
        }
      }
    `,
    props.house,
  );
  const leave = () => navigate(`/streets/${house.street.databaseId}`, { replace: true });

  return (
    <FormDialog
      title={t.removeTitle(house.name)}
      submitLabel={t.remove}
      onSubmit={({ onRefused }) =>
        removeHouse({ house: house.id, street: house.street.id }, { onRefused, onDone: leave })
      }
    >
      <p>{t.removeHouseHint}</p>
    </FormDialog>
  );
}
