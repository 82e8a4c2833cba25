import { graphql, useFragment } from 'react-relay';
import { Checkbox } from '../../../shared/forms/Checkbox.tsx';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import { unchosen } from '../../../shared/forms/refusals.ts';
import { useFields } from '../../../shared/forms/useFields.ts';
import { useMessages } from '../messages.ts';
import { useMarry } from '../mutations/useMarry.ts';
import { type PersonChoice, PersonPicker } from '../PersonPicker.tsx';
import type { MarryForm_person$key } from './__generated__/MarryForm_person.graphql.ts';

export function MarryForm(props: { person: MarryForm_person$key }) {
  const t = useMessages();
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
  const [{ spouse, ...options }, field] = useFields({
    spouse: null as PersonChoice | null,
    moveIn: true,
    takeFamilyName: false,
  });

  return (
    <FormDialog
      title={t.marryTitle(person.fullName)}
      submitLabel={t.marry}
      isOptimistic
      onSubmit={(listeners) => {
        if (!spouse) return listeners.onRefused(unchosen('spouse'));
        const { id, databaseId, label } = spouse;
        marry({ spouse: { id, databaseId, fullName: label }, ...options }, listeners);
      }}
    >
      <PersonPicker
        label={t.spouse}
        among={{ isLiving: true, isMarried: false, not: { id: { exact: person.id } } }}
        {...field('spouse')}
        autoFocus
      />
      {person.residence && <Checkbox label={t.moveIn(person.residence.name)} {...field('moveIn')} />}
      {person.family && <Checkbox label={t.takeFamilyName(person.family)} {...field('takeFamilyName')} />}
    </FormDialog>
  );
}
