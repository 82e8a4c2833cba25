import { graphql, useFragment } from 'react-relay';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import { TextField } from '../../../shared/forms/TextField.tsx';
import { useFields } from '../../../shared/forms/useFields.ts';
import { typedDate } from '../../../shared/language/date.ts';
import { usePresentYear } from '../../village/context.ts';
import { useMessages } from '../messages.ts';
import { useRecordDeath } from '../mutations/useRecordDeath.ts';
import type { DeathForm_person$key } from './__generated__/DeathForm_person.graphql.ts';

export function DeathForm(props: { person: DeathForm_person$key }) {
  const t = useMessages();
  const recordDeath = useRecordDeath();
  const person = useFragment(
    graphql`
      fragment DeathForm_person on Person {
        id
        fullName
      }
    `,
    props.person,
  );
  const [{ date }, field] = useFields({ date: String(usePresentYear()) });

  return (
    <FormDialog
      title={t.deathTitle(person.fullName)}
      submitLabel={t.recordDeath}
      onSubmit={(listeners) => recordDeath({ person: person.id, date: typedDate(date) }, listeners)}
    >
      <p>{t.deathHint}</p>
      <TextField label={t.details.deathDate} hint={t.deathDateHint} {...field('date')} autoFocus />
    </FormDialog>
  );
}
