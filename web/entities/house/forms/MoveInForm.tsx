import { useState } from 'react';
import { graphql, useFragment } from 'react-relay';
import { Checkbox } from '../../../shared/forms/Checkbox.tsx';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import type { Choice } from '../../../shared/forms/Picker.tsx';
import { unchosen } from '../../../shared/forms/refusals.ts';
import { useMove } from '../../person/mutations/useMove.ts';
import { PersonPicker } from '../../person/PersonPicker.tsx';
import { useMessages } from '../messages.ts';
import type { MoveInForm_house$key } from './__generated__/MoveInForm_house.graphql.ts';

export function MoveInForm(props: { house: MoveInForm_house$key }) {
  const t = useMessages();
  const move = useMove();
  const house = useFragment(
    graphql`
      fragment MoveInForm_house on House {
        id
        name
      }
    `,
    props.house,
  );
  const [person, setPerson] = useState<Choice | null>(null);
  const [household, setHousehold] = useState(false);

  return (
    <FormDialog
      title={t.moveInTitle(house.name)}
      submitLabel={t.move}
      isOptimistic
      onSubmit={(listeners) => {
        if (!person) return listeners.onRefused(unchosen('person'));
        move({ person: person.id, residence: house.id, household }, listeners);
      }}
    >
      <PersonPicker
        name="person"
        label={t.who}
        among={{ isLiving: true, not: { residence: { id: { exact: house.id } } } }}
        value={person}
        onChange={setPerson}
        autoFocus
      />
      <Checkbox label={t.withHousehold} value={household} onChange={setHousehold} />
    </FormDialog>
  );
}
