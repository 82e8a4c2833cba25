import { graphql, useFragment } from 'react-relay';
import { ChoiceField } from '../../../shared/forms/ChoiceField.tsx';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import { TextField } from '../../../shared/forms/TextField.tsx';
import { useFields } from '../../../shared/forms/useFields.ts';
import { typedDate } from '../../../shared/language/date.ts';
import { usePresentYear } from '../../village/context.ts';
import type { Sex } from '../__generated__/details_person.graphql.ts';
import { useMessages } from '../messages.ts';
import { useHaveChild } from '../mutations/useHaveChild.ts';
import { PersonPicker } from '../PersonPicker.tsx';
import type { ChildForm_person$key } from './__generated__/ChildForm_person.graphql.ts';

export function ChildForm(props: { person: ChildForm_person$key }) {
  const t = useMessages();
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
  const spouse = parent.marriages.find(({ endedBy }) => !endedBy)?.spouse ?? null;
  const [values, field] = useFields({
    name: '',
    sex: null as Sex | null,
    birthDate: String(usePresentYear()),
    birthplace: '',
    otherParent: spouse,
  });

  return (
    <FormDialog
      title={t.childTitle(parent.fullName)}
      submitLabel={t.recordBirth}
      onSubmit={(listeners) => {
        const birthDate = typedDate(values.birthDate);
        haveChild(
          { ...values, parent: parent.id, birthDate, otherParent: values.otherParent?.id ?? null },
          listeners,
        );
      }}
    >
      <TextField label={t.childName} hint={t.childHint(parent.fullName)} {...field('name')} autoFocus />
      <ChoiceField label={t.details.sex} choices={t.choices.sex} {...field('sex')} />
      <div className="field-pair">
        <TextField label={t.details.birthDate} hint={t.dateHint} {...field('birthDate')} />
        <TextField label={t.optional(t.details.birthplace)} {...field('birthplace')} />
      </div>
      <PersonPicker
        label={t.otherParent}
        among={{ isLiving: true, not: { id: { exact: parent.id } } }}
        {...field('otherParent')}
      />
    </FormDialog>
  );
}
