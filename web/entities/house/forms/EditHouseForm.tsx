import { useState } from 'react';
import { graphql, useFragment } from 'react-relay';
import { edits } from '../../../shared/forms/edits.ts';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import type { Choice } from '../../../shared/forms/Picker.tsx';
import { notWhole, unchosen, wholeNumber } from '../../../shared/forms/refusals.ts';
import { useFields } from '../../../shared/forms/useFields.ts';
import { StreetPicker } from '../../street/StreetPicker.tsx';
import { useMessages } from '../messages.ts';
import { useUpdateHouse } from '../mutations/useUpdateHouse.ts';
import type { EditHouseForm_house$key } from './__generated__/EditHouseForm_house.graphql.ts';
import { DoorFields } from './DoorFields.tsx';

export function EditHouseForm(props: { house: EditHouseForm_house$key }) {
  const t = useMessages();
  const updateHouse = useUpdateHouse();
  const current = useFragment(
    graphql`
      fragment EditHouseForm_house on House {
        id
        name
        number
        doorName
        street {
          id
          label: name
        }
      }
    `,
    props.house,
  );
  const [house] = useState(current);
  const [door, field] = useFields({ number: String(house.number ?? ''), name: house.doorName ?? '' });
  const [street, setStreet] = useState<Choice | null>(house.street);

  return (
    <FormDialog
      title={t.readdressTitle(house.name)}
      onSubmit={(listeners) => {
        const number = wholeNumber(door.number);
        if (number === undefined) return listeners.onRefused(notWhole('number'));
        if (!street) return listeners.onRefused(unchosen('street'));
        const before = { number: house.number, name: house.doorName, street: house.street.id };
        updateHouse(
          { house: house.id, ...edits(before, { number, name: door.name || null, street: street.id }) },
          listeners,
        );
      }}
    >
      <DoorFields field={field} />
      <StreetPicker name="street" label={t.street} value={street} onChange={setStreet} />
    </FormDialog>
  );
}
