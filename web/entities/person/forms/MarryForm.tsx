import { useState } from 'react';
import { graphql, useFragment } from 'react-relay';
import { Checkbox } from '../../../shared/forms/Checkbox.tsx';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import type { Choice } from '../../../shared/forms/Picker.tsx';
import { unchosen } from '../../../shared/forms/refusals.ts';
import { useMessages } from '../../../shared/language/language.ts';
import { messages } from '../messages.ts';
import { useMarry } from '../mutations/useMarry.ts';
import { PersonPicker } from '../PersonPicker.tsx';
import type { MarryForm_person$key } from './__generated__/MarryForm_person.graphql.ts';

export function MarryForm(props: { person: MarryForm_person$key; onClose(): void }) {
  const t = useMessages(messages);
  const person = useFragment(
    graphql`
      fragment MarryForm_person on Person {
        id
        fullName
        family
        residence {
          name
        }
        ...useMarry_person
      }
    `,
    props.person,
  );
  const marry = useMarry(person);
  const [spouse, setSpouse] = useState<(Choice & { databaseId: number }) | null>(null);
  const [moveIn, setMoveIn] = useState(true);
  const [takeFamilyName, setTakeFamilyName] = useState(false);

  return (
    <FormDialog
      title={t.marryTitle(person.fullName)}
      submitLabel={t.marry}
      isOptimistic
      onClose={props.onClose}
      onSubmit={(listeners) => {
        if (!spouse) return listeners.onRefused(unchosen('spouse'));
        const { id, databaseId, label } = spouse;
        marry({ spouse: { id, databaseId, fullName: label }, moveIn, takeFamilyName }, listeners);
      }}
    >
      <PersonPicker
        name="spouse"
        label={t.spouse}
        among={{ isLiving: true, isMarried: false, not: { id: { exact: person.id } } }}
        value={spouse}
        onChange={setSpouse}
        autoFocus
      />
      {person.residence && (
        <Checkbox label={t.moveIn(person.residence.name)} value={moveIn} onChange={setMoveIn} />
      )}
      {person.family && (
        <Checkbox
          label={t.takeFamilyName(person.family)}
          value={takeFamilyName}
          onChange={setTakeFamilyName}
        />
      )}
    </FormDialog>
  );
}
