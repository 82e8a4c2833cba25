import { graphql, useFragment } from 'react-relay';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import { notWhole, wholeNumber } from '../../../shared/forms/refusals.ts';
import { useFields } from '../../../shared/forms/useFields.ts';
import { useMessages } from '../messages.ts';
import { useAddHouse } from '../mutations/useAddHouse.ts';
import type { AddHouseForm_street$key } from './__generated__/AddHouseForm_street.graphql.ts';
import { DoorFields } from './DoorFields.tsx';

export function AddHouseForm(props: { street: AddHouseForm_street$key }) {
  const t = useMessages();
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
  const [door, field] = useFields({ number: String((street.highest.nodes[0]?.number ?? 0) + 1), name: '' });

  return (
    <FormDialog
      title={t.addHouseTitle(street.name)}
      submitLabel={t.add}
      onSubmit={(listeners) => {
        const number = wholeNumber(door.number);
        if (number === undefined) return listeners.onRefused(notWhole('number'));
        addHouse({ street: street.id, number, name: door.name || null }, listeners);
      }}
    >
      <DoorFields field={field} />
    </FormDialog>
  );
}
