import { useState } from 'react';
import { graphql, useFragment } from 'react-relay';
import { ChoiceField } from '../../../shared/forms/ChoiceField.tsx';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import type { Choice } from '../../../shared/forms/Picker.tsx';
import { TextField } from '../../../shared/forms/TextField.tsx';
import { typedDate } from '../../../shared/language/date.ts';
import { useMessages } from '../../../shared/language/language.ts';
import { usePresentYear } from '../../village/context.ts';
import type { Sex } from '../__generated__/details_person.graphql.ts';
import { messages } from '../messages.ts';
import { useHaveChild } from '../mutations/useHaveChild.ts';
import { PersonPicker } from '../PersonPicker.tsx';
import type { ChildForm_person$key } from './__generated__/ChildForm_person.graphql.ts';

export function ChildForm(props: { person: ChildForm_person$key; onClose(): void }) {
  const t = useMessages(messages);
  const haveChild = useHaveChild();
  const parent = useFragment(
    graphql`
      fragment ChildForm_person on Person {
        id
        fullName
        marriages {
          endedBy
          spouse {
            id
            label: fullName
          }
        }
      }
    `,
    props.person,
  );
  const [name, setName] = useState('');
  const [sex, setSex] = useState<Sex | null>(null);
  const presentYear = usePresentYear();
  const [born, setBorn] = useState(String(presentYear));
  const [birthplace, setBirthplace] = useState('');
  const [other, setOther] = useState<Choice | null>(
    parent.marriages.find(({ endedBy }) => !endedBy)?.spouse ?? null,
  );

  return (
    <FormDialog
      title={t.childTitle(parent.fullName)}
      submitLabel={t.recordBirth}
      onClose={props.onClose}
      onSubmit={(listeners) =>
        haveChild(
          {
            parent: parent.id,
            name,
            sex,
            birthDate: typedDate(born),
            birthplace,
            otherParent: other?.id ?? null,
          },
          listeners,
        )
      }
    >
      <TextField
        name="name"
        label={t.childName}
        hint={t.childHint(parent.fullName)}
        value={name}
        onChange={setName}
        autoFocus
      />
      <ChoiceField name="sex" label={t.details.sex} choices={t.choices.sex} value={sex} onChange={setSex} />
      <div className="field-pair">
        <TextField
          name="birthDate"
          label={t.details.birthDate}
          hint={t.dateHint}
          value={born}
          onChange={setBorn}
        />
        <TextField
          name="birthplace"
          label={t.optional(t.details.birthplace)}
          value={birthplace}
          onChange={setBirthplace}
        />
      </div>
      <PersonPicker
        name="otherParent"
        label={t.otherParent}
        among={{ isLiving: true, not: { id: { exact: parent.id } } }}
        value={other}
        onChange={setOther}
      />
    </FormDialog>
  );
}
