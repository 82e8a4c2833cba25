import { graphql, useFragment } from 'react-relay';
import { useNavigate } from 'react-router';
import { useRemoveHouse } from '../changes/useRemoveHouse.ts';
import { FormDialog } from '../forms/FormDialog.tsx';
import { useWords } from '../language/language.ts';
import type { RemoveHouseForm_house$key } from './__generated__/RemoveHouseForm_house.graphql.ts';
import { words } from './words.ts';

export function RemoveHouseForm(props: { house: RemoveHouseForm_house$key; onClose(): void }) {
  const t = useWords(words);
  const removeHouse = useRemoveHouse();
  const navigate = useNavigate();
  const house = useFragment(
    graphql`
      fragment RemoveHouseForm_house on House {
        id
        name
        street {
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
      onClose={props.onClose}
      onSubmit={({ onRefused }) => removeHouse({ house: house.id }, { onRefused, onDone: leave })}
    >
      <p>{t.removeHouseHint}</p>
    </FormDialog>
  );
}
