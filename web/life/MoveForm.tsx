import { useState } from 'react';
import { graphql, useFragment } from 'react-relay';
import { useMove } from '../changes/useMove.ts';
import { Checkbox } from '../forms/Checkbox.tsx';
import { FormDialog } from '../forms/FormDialog.tsx';
import { HousePicker } from '../forms/HousePicker.tsx';
import type { Choice } from '../forms/Picker.tsx';
import { unchosen } from '../forms/refusals.ts';
import { useWords } from '../language/language.ts';
import type { MoveForm_person$key } from './__generated__/MoveForm_person.graphql.ts';
import { words } from './words.ts';

export function MoveForm(props: { person: MoveForm_person$key; onClose(): void }) {
  const t = useWords(words);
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
      fields={['residence']}
      isOptimistic
      onClose={props.onClose}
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
