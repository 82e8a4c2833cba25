import { useState } from 'react';
import { graphql, useFragment } from 'react-relay';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import { notWhole, wholeNumber } from '../../../shared/forms/refusals.ts';
import { useMessages } from '../../../shared/language/language.ts';
import { messages } from '../messages.ts';
import { useAddHouse } from '../mutations/useAddHouse.ts';
import type { AddHouseForm_street$key } from './__generated__/AddHouseForm_street.graphql.ts';
import { DoorFields } from './DoorFields.tsx';

export function AddHouseForm(props: { street: AddHouseForm_street$key; onClose(): void }) {
  const t = useMessages(messages);
  const addHouse = useAddHouse();
  const street = useFragment(
    graphql`
      fragment AddHouseForm_street on Street {
        id
        name
        highest: houses(first: 1, orderBy: [{ field: number, direction: desc }]) {
          nodes {
            number
          }
        }
      }
    `,
    props.street,
  );
  const [door, setDoor] = useState({ number: String((street.highest.nodes[0]?.number ?? 0) + 1), name: '' });

  return (
    <FormDialog
      title={t.addHouseTitle(street.name)}
      submitLabel={t.add}
      onClose={props.onClose}
      onSubmit={(listeners) => {
        const number = wholeNumber(door.number);
        if (number === undefined) return listeners.onRefused(notWhole('number'));
        addHouse({ street: street.id, number, name: door.name || null }, listeners);
      }}
    >
      <DoorFields value={door} onChange={setDoor} />
    </FormDialog>
  );
}
