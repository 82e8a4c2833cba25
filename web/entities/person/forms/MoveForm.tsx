import { useState } from 'react';
import { graphql, useFragment } from 'react-relay';
import { Checkbox } from '../../../shared/forms/Checkbox.tsx';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import type { Choice } from '../../../shared/forms/Picker.tsx';
import { unchosen } from '../../../shared/forms/refusals.ts';
import { HousePicker } from '../../house/HousePicker.tsx';
import { useMessages } from '../messages.ts';
import { useMove } from '../mutations/useMove.ts';
import type { MoveForm_person$key } from './__generated__/MoveForm_person.graphql.ts';

export function MoveForm(props: { person: MoveForm_person$key }) {
  const t = useMessages();
  const move = useMove();
  const person = useFragment(
    graphql`
      fragment MoveForm_person on Person {
        id
        fullName
        residence {
          name
          residents {
            totalCount
          }
        }
      }
    `,
    props.person,
  );
  const [house, setHouse] = useState<Choice | null>(null);
  const [household, setHousehold] = useState(false);

  return (
    <FormDialog
      title={t.moveTitle(person.fullName)}
      submitLabel={t.move}
      isOptimistic
      onSubmit={(listeners) => {
        if (!house) return listeners.onRefused(unchosen('residence'));
        move({ person: person.id, residence: house.id, household }, listeners);
      }}
    >
      <HousePicker name="residence" label={t.newHome} value={house} onChange={setHouse} autoFocus />
      {person.residence && person.residence.residents.totalCount > 1 && (
        <Checkbox label={t.household(person.residence.name)} value={household} onChange={setHousehold} />
      )}
    </FormDialog>
  );
}
