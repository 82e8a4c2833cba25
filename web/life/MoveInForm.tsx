import { useState } from 'react';
import { graphql, useFragment } from 'react-relay';
import { useMove } from '../changes/useMove.ts';
import { Checkbox } from '../forms/Checkbox.tsx';
import { FormDialog } from '../forms/FormDialog.tsx';
import { PersonPicker } from '../forms/PersonPicker.tsx';
import type { Choice } from '../forms/Picker.tsx';
import { unchosen } from '../forms/refusals.ts';
import { useWords } from '../language/language.ts';
import type { MoveInForm_house$key } from './__generated__/MoveInForm_house.graphql.ts';
import { words } from './words.ts';

export function MoveInForm(props: { house: MoveInForm_house$key; onClose(): void }) {
  const t = useWords(words);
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
      fields={['person']}
      isOptimistic
      onClose={props.onClose}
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
